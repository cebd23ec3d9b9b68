package experiment

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

// A keyHolder makes real signatures, and judges simulated ones. Each goroutine needs its own copy.
type keyHolder struct {
	textbook.Parameters
	key   *textbook.PrivateKey
	field *field.Extension
	toTau field.Matrix // the first c rows of P

	// A set with a byte format has the same key in the tuned signer, which is several times quicker.
	tunedSet *scheme.Parameters
	tuned    *scheme.PrivateKey
	attempt  *scheme.Attempt
}

func newKeyHolder(p textbook.Parameters, seed [32]byte) (h keyHolder, err error) {
	key, err := textbook.DeriveKey(p, seed[:])
	if err != nil {
		return h, err
	}
	trapdoor := key.Trapdoor()
	h = keyHolder{Parameters: p, key: key, field: trapdoor.F.Extension(), toTau: trapdoor.P.Slice(0, p.C, 0, p.Length())}
	if p.CheckFormat() != nil {
		return h, nil
	}
	if h.tunedSet, err = scheme.ParametersByName(p.String()); err == nil {
		h.tuned, err = scheme.NewPrivateKey(h.tunedSet, seed[:])
	}
	return h, err
}

// try is one attempt to sign a hash value with an erasure. The couple is set if that is accepted.
func (h *keyHolder) try(hash, erasure field.Vector) (textbook.Outcome, couple) {
	if h.tuned == nil {
		attempt := h.key.Try(hash, erasure)
		return attempt.Outcome, couple{attempt.Error, hash, attempt.E.Basis().Coefficients()}
	}
	if h.attempt == nil {
		h.attempt = h.tunedSet.NewAttempt()
	}
	copyToSigner(h.attempt.Syndrome, hash)
	copyToSigner(h.attempt.Erasure, erasure)
	if outcome := h.tuned.Try(h.attempt); outcome != scheme.Accepted {
		return textbook.Outcome(outcome), couple{} // Both packages number them alike.
	}
	f := h.field.Base()
	return textbook.Accepted, couple{h.field.VectorOf(fromSigner(f, h.attempt.ErrorVector())), hash, fromSigner(f, h.attempt.Support())}
}

// copyToSigner and fromSigner cross between the two layouts, which differ only for q = 2.
func copyToSigner(dst *gf.Matrix, v field.Vector) {
	src := bridge.Open(v.Coefficients())
	if _, same := src.Field().(*dense.Even); same {
		dst.Copy(dense.Unwrap(src))
		return
	}
	for i := range dst.Rows() {
		for j := range dst.Cols() {
			dst.Set(i, j, gf.Scalar(src.At(i, j)))
		}
	}
}

func fromSigner(f *field.Field, m *gf.Matrix) field.Matrix {
	if layout, same := bridge.Field(f).(*dense.Even); same {
		return bridge.Seal(f, layout.Wrap(m))
	}
	return f.MatrixFunc(m.Rows(), m.Cols(), func(i, j int) field.Scalar { return field.Scalar(m.At(i, j)) })
}

// sign is the signer's loop, with source as its random oracle.
func (h *keyHolder) sign(attempts *tally, source rand.Source) couple {
	for {
		outcome, signed := h.try(h.field.RandomVector(h.A(), source), h.field.RandomVector(h.T, source))
		if attempts[outcome]++; outcome == textbook.Accepted {
			return signed
		}
	}
}

// judge runs the signer on c's hash value, with the erasure space that c's word implies. If there
// are fewer than t random columns, the word fixes only part of that space, and the rest is drawn
// from its support.
func (h *keyHolder) judge(c couple, source rand.Source) (outcome textbook.Outcome, isSameWord bool) {
	rest := h.field.Base().RandomMatrix(h.T-h.C, h.R(), source).Mul(c.support)
	outcome, signed := h.try(c.hash, h.toTau.MulVector(c.word).Concat(h.field.VectorOf(rest)))
	return outcome, outcome == textbook.Accepted && signed.word.Equal(c.word)
}

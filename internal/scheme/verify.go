package scheme

import (
	"errors"
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
)

// ErrInvalidSignature is wrapped by every rejection of a signature.
var ErrInvalidSignature = errors.New("invalid signature")

var errPadding = fmt.Errorf("%w: a padding bit is set", ErrInvalidSignature)

// A verifier is the scratch of one verification. It holds only public data.
type verifier struct {
	buffer   []byte
	right    *gf.ExtMatrix // H'', when a key is parsed or a signature expanded
	syndrome *gf.Matrix
	basis, B *gf.Matrix // (I | B), and its right block

	coordinates *gf.Matrix // row i is error element i in that basis
	derived, C  *gf.Matrix // its first a rows, and the rest
	square      *gf.Matrix // its first r rows

	scratch  *gf.LowRankScratch
	head     *gf.Matrix // the first a error elements
	headLeft *gf.Matrix // their first r scalars
}

func newVerifier(p *Parameters) *verifier {
	a, r, length := p.A(), p.R(), p.Length()
	basis, coordinates, head := p.ext.NewVector(r), p.Field().NewMatrix(length, r), p.ext.NewVector(a)
	basis.ColRange(0, r).SetIdentity()
	return &verifier{
		buffer:      make([]byte, head.PackedSize()),
		right:       p.ext.NewMatrix(a, length-a),
		syndrome:    p.ext.NewVector(a),
		basis:       basis,
		B:           basis.ColRange(r, p.M()),
		coordinates: coordinates,
		derived:     coordinates.RowRange(0, a),
		C:           coordinates.RowRange(a, length),
		square:      coordinates.RowRange(0, r),
		scratch:     p.ext.NewLowRankScratch(a, r),
		head:        head,
		headLeft:    head.ColRange(0, r),
	}
}

// parse reads B and C from a full signature.
func (v *verifier) parse(p *Parameters, signature []byte) error {
	split := SaltSize + v.B.PackedSize()
	if len(signature) != p.signatureSize {
		return p.lengthError("signature", len(signature), p.signatureSize)
	}
	if !v.B.Unpack(signature[SaltSize:split]) || !v.C.Unpack(signature[split:]) {
		return errPadding
	}
	return nil
}

func (p *Parameters) lengthError(kind string, got, want int) error {
	hint := ""
	switch got {
	case p.CompactSignatureSize():
		hint = "; that is the size of a compact signature, which must be expanded first"
	case p.SignatureSize():
		hint = "; that is the size of a full signature"
	}
	return fmt.Errorf("%w: it has %d bytes, but a %s of %s has %d%s", ErrInvalidSignature, got, kind, p, want, hint)
}

// Verify checks a full signature of a digest. It does not allocate, except to
// describe a wrong length.
func (pk *PublicKey) Verify(mu *Digest, signature []byte) error {
	p := pk.params
	v := p.verifiers.get(p, newVerifier)
	defer p.verifiers.put(v)
	if err := v.parse(p, signature); err != nil {
		return err
	}
	hashToSyndrome(v.syndrome, mu, signature[:SaltSize], v.buffer)
	return v.check(pk)
}

// check decides on the parsed signature and the syndrome in v.
func (v *verifier) check(pk *PublicKey) error {
	// The last error elements are C times the basis.
	pk.right.ApplyLowRankVarTime(v.head, v.C, v.B, v.scratch)
	v.head.Add(v.syndrome)

	// An element lies in E if its first r scalars are its coordinates.
	v.derived.Copy(v.headLeft)
	v.head.AddProduct(v.derived, v.basis)
	if !v.head.IsZero() {
		return ErrInvalidSignature
	}
	// The first r elements nearly always span E by themselves.
	if r := v.basis.Rows(); v.square.Echelon() != r && v.coordinates.Echelon() != r {
		return ErrInvalidSignature
	}
	return nil
}

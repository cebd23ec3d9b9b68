package scheme

import (
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/lrpc"
)

// An Outcome says whether a signing attempt was accepted, or why it was not.
type Outcome int

// The outcomes, in the order in which they are tested. The decoder's come first.
const (
	Accepted              = Outcome(lrpc.Decoded)
	RejectedDimS          = Outcome(lrpc.FailedDimS)
	RejectedDimE          = Outcome(lrpc.FailedDimE)
	RejectedDimFE         = Outcome(lrpc.FailedDimFE)
	RejectedNotSystematic = RejectedDimFE + 1 // E has no basis (I | B)
	RejectedRank          = RejectedDimFE + 2 // the error spans only part of E
)

func (o Outcome) String() string {
	switch o {
	case Accepted:
		return "accepted"
	case RejectedNotSystematic:
		return "not systematic"
	case RejectedRank:
		return "rank e"
	}
	return lrpc.Outcome(o).String()
}

// An Attempt holds the input, the working memory and the result of one signing
// attempt at a time. It suits any key with the same parameters.
type Attempt struct {
	// The caller fills these: s, of a elements, and T, of t elements.
	Syndrome, Erasure *gf.Matrix

	masked      *gf.Matrix // s and tau, a view of the two above
	scratch     *gf.OperatorScratch
	decoding    *lrpc.Workspace
	tauHead     *gf.Matrix // the first r scalars of tau: its coordinates in a basis (I | B)
	coordinates *gf.Matrix // row i is error element i in that basis
	sent        *gf.Matrix // C, its last N - a rows
	echelon     *gf.Matrix
}

// NewAttempt returns an attempt for keys with sk's parameters.
func (sk *PrivateKey) NewAttempt() *Attempt {
	p := sk.public.params
	a, r, length := p.A(), p.R(), p.Length()
	input, coordinates := p.ext.NewVector(a+p.T), p.Field().NewMatrix(length, r)
	return &Attempt{
		Syndrome:    input.RowRange(0, a),
		Erasure:     input.RowRange(a, a+p.T),
		masked:      input.RowRange(0, a+p.C),
		scratch:     p.ext.NewOperatorScratch(a),
		decoding:    sk.decoder.NewWorkspace(),
		tauHead:     input.RowRange(a, a+p.C).ColRange(0, r),
		coordinates: coordinates,
		sent:        coordinates.RowRange(a, length),
		echelon:     p.Field().NewMatrix(length, r),
	}
}

// Try looks for an error e of rank r with H' e = at.Syndrome whose support
// contains at.Erasure. It does not allocate.
//
// The timing of an accepted attempt shows nothing. A rejected one shows why it
// was rejected, but its salt and erasure are never used or published.
func (sk *PrivateKey) Try(at *Attempt) Outcome {
	p, w := sk.public.params, at.decoding
	sk.unmask.Apply(w.Syndrome, at.masked, at.scratch)
	w.Erasure.Copy(at.Erasure)
	if outcome := sk.decoder.Decode(w); outcome != lrpc.Decoded {
		return Outcome(outcome)
	}
	if !w.Support.IsSystematic() {
		return RejectedNotSystematic
	}

	// e = P^-1 (tau, x), and the decoder has applied P^-1 to x.
	w.Coordinates.AddTransposedProduct(at.tauHead, sk.tauOutput)
	at.coordinates.SetTranspose(w.Coordinates)

	// S lies in F times the span of T and x, so those span E. If tau is all of
	// T, e has that span too.
	if p.C < p.T {
		at.echelon.Copy(at.coordinates)
		if at.echelon.Echelon() != p.R() {
			return RejectedRank
		}
	}
	return Accepted
}

// ErrorVector returns the N elements that the last accepted attempt found.
func (at *Attempt) ErrorVector() *gf.Matrix { return at.decoding.ErrorVector() }

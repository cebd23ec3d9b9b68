package scheme

import "github.com/ranksign/ranksign/internal/gf"

// An Outcome says whether a signing attempt was accepted, or why it was not.
type Outcome int

// The outcomes, in the order in which they are tested.
const (
	Accepted              Outcome = iota
	RejectedDimS                  // the syndrome and FT do not span rd dimensions
	RejectedDimE                  // the intersection of the spaces S/F_i does not have dimension r
	RejectedDimFE                 // the products of F and E do not span rd dimensions
	RejectedNotSystematic         // E has no basis (I | B)
	RejectedRank                  // the error spans only part of E
)

func (o Outcome) String() string {
	return [...]string{"accepted", "dim S", "dim E", "dim FE", "not systematic", "rank e"}[o]
}

// An Attempt holds the input, the working memory and the result of one signing
// attempt at a time. It suits any key with the same parameters.
type Attempt struct {
	// The caller fills these: s, of a elements, and T, of t elements.
	Syndrome, Erasure *gf.Matrix

	masked  *gf.Matrix // s and tau, a view of the two above
	scratch *gf.OperatorScratch
	decoder *decoder

	// Coordinates are in the basis (I | B), so they are an element's first r scalars.
	tauHead     *gf.Matrix // row i is tau_i
	unmixed     *gf.Matrix // column i is error element i
	coordinates *gf.Matrix // row i is error element i
	sent        *gf.Matrix // C, its last N - a rows
	echelon     *gf.Matrix
}

// NewAttempt returns an attempt for keys with these parameters.
func (p *Parameters) NewAttempt() *Attempt {
	f, a, r, length := p.Field(), p.A(), p.R(), p.Length()
	input, coordinates := p.ext.NewVector(a+p.T), f.NewMatrix(length, r)
	return &Attempt{
		Syndrome:    input.RowRange(0, a),
		Erasure:     input.RowRange(a, a+p.T),
		masked:      input.RowRange(0, a+p.C),
		scratch:     p.ext.NewOperatorScratch(a, a+p.C),
		decoder:     newDecoder(p),
		tauHead:     input.RowRange(a, a+p.C).ColRange(0, r),
		unmixed:     f.NewMatrix(r, length),
		coordinates: coordinates,
		sent:        coordinates.RowRange(a, length),
		echelon:     f.NewMatrix(length, r),
	}
}

// Try looks for an error e of rank r with H' e = at.Syndrome whose support
// contains at.Erasure. It does not allocate.
//
// The timing of an accepted attempt shows nothing. A rejected one shows why it
// was rejected, but its salt and erasure are never used or published.
func (sk *PrivateKey) Try(at *Attempt) Outcome {
	p, dec := sk.public.params, at.decoder
	sk.secret.unmask.Apply(dec.syndrome, at.masked, at.scratch)
	dec.erasure.Copy(at.Erasure)
	if outcome := dec.decode(sk.secret); outcome != Accepted {
		return outcome
	}

	// e = P^-1 (tau, x), where part l of x is the syndrome's component along F_l.
	at.unmixed.SetTransposedProduct(at.tauHead, &sk.secret.unmix[0])
	for l, component := range dec.components {
		at.unmixed.AddProduct(component, &sk.secret.unmix[1+l])
	}
	at.coordinates.SetTranspose(at.unmixed)

	// S lies in F times the span of T and x, so those span E. If tau is all of
	// T, e has that span too.
	if p.C < p.T {
		at.echelon.Copy(at.coordinates)
		if at.echelon.Echelon() != dec.r {
			return RejectedRank
		}
	}
	return Accepted
}

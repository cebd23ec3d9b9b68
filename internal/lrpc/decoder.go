package lrpc

import (
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
)

// An Outcome says whether a syndrome was decoded, or which condition of the
// paper's definition of T-decodable it failed first.
type Outcome int

// The outcomes, in the order in which they are tested.
const (
	Decoded     Outcome = iota
	FailedDimS          // (iii): the syndrome and FT do not span rd dimensions
	FailedDimE          // (ii): the intersection of the spaces S/F_i does not have dimension r
	FailedDimFE         // (i): the products of F and E do not span rd dimensions
)

func (o Outcome) String() string {
	return [...]string{Decoded: "decoded", FailedDimS: "dim S", FailedDimE: "dim E", FailedDimFE: "dim FE"}[o]
}

// A Config says what a decoder looks for.
type Config struct {
	Erasures int // t
	Errors   int // r' = r - t, at most a/d

	// AsPrinted intersects S/F_i for only two i, as the paper's Algorithm 1
	// does, and not for all. With m = r(d+1) and d >= 3 that never decodes.
	AsPrinted bool

	// Output, if not nil, is a matrix of scalars with n columns. The decoder
	// then returns Output times the error, at no further cost.
	Output *gf.Matrix
}

// A Decoder decodes errors and erasures for one code. It is immutable.
type Decoder struct {
	ext        *gf.Extension
	a, d, t, r int
	spaces     int          // how many S/F_i are intersected
	timesF     *gf.Matrix   // the matrices of multiplication by each F_i, side by side
	checkF     *gf.Matrix   // their transposes: they turn checks for S into checks for S/F_i
	unmix      []*gf.Matrix // part l takes the syndrome's F_l-components to their share of the output
}

// NewDecoder does all the work that depends only on the code.
func NewDecoder(code *Code, config Config) (*Decoder, error) {
	k, a, d := code.ext, code.checks, code.basis.Rows()
	dec := &Decoder{ext: k, a: a, d: d, t: config.Erasures, r: config.Erasures + config.Errors, spaces: d}
	switch {
	case config.Erasures < 0 || config.Errors < 0 || config.Errors > a/d || dec.r == 0:
		return nil, fmt.Errorf("lrpc: t = %d and r' = %d, but need t >= 0, 0 <= r' <= %d and t + r' > 0", config.Erasures, config.Errors, a/d)
	case dec.r > (k.Degree()-1)/d:
		return nil, fmt.Errorf("lrpc: r = %d and d = %d, but rd must be less than m = %d", dec.r, d, k.Degree())
	}
	if config.AsPrinted {
		dec.spaces = min(d, 2)
	}

	multipliers, transposes := k.Multipliers(code.basis), k.NewVector(dec.spaces*k.Degree())
	for i := range dec.spaces {
		transposes.EveryNthRow(i, dec.spaces).SetTranspose(multipliers.EveryNthRow(i, d))
	}
	dec.timesF, dec.checkF = multipliers.JoinRows(d), transposes.JoinRows(dec.spaces)

	unmix := code.formalInverse
	if config.Output != nil {
		unmix = config.Output.Mul(unmix)
	}
	unmix = unmix.Transpose()
	for l := range d {
		dec.unmix = append(dec.unmix, unmix.RowRange(l*a, (l+1)*a))
	}
	return dec, nil
}

// Decode looks for the error with syndrome w.Syndrome whose support has
// dimension r and contains w.Erasure. On success it sets w.Support and
// w.Coordinates. It does not allocate.
//
// If r' = a/d and m = r(d+1), as in RankSign, each elimination of a successful
// call has independent leading columns, so its timing shows nothing.
func (dec *Decoder) Decode(w *Workspace) Outcome {
	// S is the span of FT and the syndrome. It is held as its parity checks.
	w.erasureProducts.SetProduct(w.Erasure, dec.timesF)
	checksOfS := w.findChecks.Find(w.generators)
	if checksOfS.Rows() != dec.ext.Degree()-dec.r*dec.d {
		return FailedDimS
	}

	// E is the set of x with every F_i x in S.
	w.checksJoined.SetProduct(checksOfS, dec.checkF)
	w.Support = w.findSupport.Find(w.checksOfE)
	if w.Support.Rows() != dec.r {
		return FailedDimE
	}

	// FE lies in S. If the products E_j F_l are independent they are a basis of
	// S, and the same elimination writes the syndrome in it.
	w.supportProducts.SetProduct(w.Support, dec.timesF)
	w.system.SetTranspose(w.elements)
	if w.system.Reduce(dec.r*dec.d) != dec.r*dec.d {
		return FailedDimFE
	}

	w.Coordinates.Clear()
	for l, components := range w.components {
		w.Coordinates.AddProduct(components, dec.unmix[l])
	}
	return Decoded
}

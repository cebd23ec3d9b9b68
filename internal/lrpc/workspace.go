package lrpc

import "github.com/ranksign/ranksign/internal/gf"

// A Workspace holds the input, the working memory and the result of one
// decoding at a time. It suits any decoder with the same dimensions.
type Workspace struct {
	// The caller fills these vectors of a and of t elements.
	Syndrome, Erasure *gf.Matrix

	// Support is a basis of E: (I | B) if E has one of that form, as long as
	// m = r(d+1). Column i of Coordinates is error element i in that basis.
	Support, Coordinates *gf.Matrix

	// elements is rd products followed by the syndrome. The last td products
	// are first those of T, and then all are those of E.
	elements                         *gf.Matrix
	generators                       *gf.Matrix
	erasureProducts, supportProducts *gf.Matrix

	checksOfE, checksJoined *gf.Matrix
	findChecks, findSupport *gf.NullSpaceFinder

	system     *gf.Matrix   // elements, transposed
	components []*gf.Matrix // after elimination, entry (j, i) of part l is syndrome i's coefficient of E_j F_l
}

// NewWorkspace returns a workspace for dec.
func (dec *Decoder) NewWorkspace() *Workspace {
	k, m, rd, td := dec.ext, dec.ext.Degree(), dec.r*dec.d, dec.t*dec.d
	elements, checksOfE := k.NewVector(rd+dec.a), k.NewVector(dec.spaces*(m-rd))
	w := &Workspace{
		Syndrome:        elements.RowRange(rd, rd+dec.a),
		Erasure:         k.NewVector(dec.t),
		Coordinates:     k.Base().NewMatrix(dec.r, dec.unmix[0].Cols()),
		elements:        elements,
		generators:      elements.RowRange(rd-td, rd+dec.a),
		erasureProducts: elements.RowRange(rd-td, rd).JoinRows(dec.d),
		supportProducts: elements.RowRange(0, rd).JoinRows(dec.d),
		checksOfE:       checksOfE,
		checksJoined:    checksOfE.JoinRows(dec.spaces),
		findChecks:      k.Base().NewNullSpaceFinder(td+dec.a, m),
		findSupport:     k.Base().NewNullSpaceFinder(checksOfE.Rows(), m),
		system:          k.Base().NewMatrix(m, rd+dec.a),
	}
	solution := w.system.RowRange(0, rd).ColRange(rd, rd+dec.a)
	for l := range dec.d {
		w.components = append(w.components, solution.EveryNthRow(l, dec.d))
	}
	return w
}

// ErrorVector returns the error that the last successful decoding found.
func (w *Workspace) ErrorVector() *gf.Matrix { return w.Coordinates.Transpose().Mul(w.Support) }

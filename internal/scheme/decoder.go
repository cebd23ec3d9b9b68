package scheme

import "github.com/ranksign/ranksign/internal/gf"

// A decoder is the scratch of Algorithm 1 for the one code that signing needs:
// H = (F_0 I | ... | F_(d-1) I) with F_0 = 1, at the full radius, and m = r(d+1).
// Package lrpc has the algorithm for any code, in the paper's own steps.
//
// When it succeeds, each of its eliminations has independent leading columns,
// so its timing shows nothing.
type decoder struct {
	r, rd int

	// The caller fills these vectors of a and of t elements.
	syndrome, erasure *gf.Matrix

	// support is the basis (I | B) of E. Entry (j, i) of components[l] is syndrome
	// i's coefficient of E_j F_l.
	support, B *gf.Matrix
	components []*gf.Matrix

	// elements is a basis, its products with F_1 ... F_(d-1), and the syndrome.
	// First the basis is T's, and only the last rows, the generators of S, are used.
	elements, generators             *gf.Matrix
	erasureProducts, supportProducts *gf.Matrix

	checksOfE               *gf.Matrix // those of S, and then of each other S/F_i
	checksOfS, otherChecks  *gf.Matrix
	findChecks, findSupport *gf.NullSpaceFinder

	system       *gf.Matrix // elements, transposed
	upper, lower *gf.Matrix // its first r rows, and the rest
}

func newDecoder(p *Parameters) *decoder {
	f, a, d, m, r, t := p.Field(), p.A(), p.D, p.M(), p.R(), p.T
	rd, td := r*d, t*d
	elements, checksOfE := p.ext.NewVector(rd+a), p.ext.NewVector(rd)
	dec := &decoder{
		r: r, rd: rd,
		syndrome:        elements.RowRange(rd, rd+a),
		erasure:         elements.RowRange(rd-td, rd-td+t),
		support:         elements.RowRange(0, r),
		B:               elements.RowRange(0, r).ColRange(r, m),
		elements:        elements,
		generators:      elements.RowRange(rd-td, rd+a),
		erasureProducts: elements.RowRange(rd-td+t, rd).JoinRows(d - 1),
		supportProducts: elements.RowRange(r, rd).JoinRows(d - 1),
		checksOfE:       checksOfE,
		checksOfS:       checksOfE.RowRange(0, r),
		otherChecks:     checksOfE.RowRange(r, rd).JoinRows(d - 1),
		findChecks:      f.NewNullSpaceFinder(rd, m),
		findSupport:     f.NewNullSpaceFinder(rd, m),
		system:          f.NewMatrix(m, rd+a),
	}
	dec.upper, dec.lower = dec.system.RowRange(0, r), dec.system.RowRange(r, m)
	solution := dec.system.RowRange(0, rd).ColRange(rd, rd+a)
	dec.components = append(dec.components, solution.RowRange(0, r))
	for l := 1; l < d; l++ {
		dec.components = append(dec.components, solution.EveryNthRow(r+l-1, d-1))
	}
	return dec
}

// decode looks for the error with dec.syndrome whose support has dimension r and
// contains dec.erasure, which it overwrites. It does not allocate.
func (dec *decoder) decode(key *trapdoor) Outcome {
	// S is the span of FT and the syndrome. It is held as its parity checks.
	dec.erasureProducts.SetProduct(dec.erasure, &key.timesF)
	if !dec.findChecks.Find(dec.checksOfS, dec.generators) {
		return RejectedDimS
	}

	// E is the set of x with every F_i x in S.
	dec.otherChecks.SetProduct(dec.checksOfS, &key.checkF)
	if !dec.findSupport.Find(dec.support, dec.checksOfE) {
		return RejectedDimE
	}

	// FE lies in S. If the products E_j F_l are independent they are a basis of
	// S, and the same elimination writes the syndrome in it.
	dec.supportProducts.SetProduct(dec.support, &key.timesF)
	dec.system.SetTranspose(dec.elements)
	systematic := dec.support.IsSystematic()
	known := 0
	if systematic {
		// The first r columns are the identity over B transposed: one product takes their pivots.
		dec.lower.AddTransposedProduct(dec.B, dec.upper)
		known = dec.r
	}
	switch {
	case dec.system.ReduceFrom(known, dec.rd) != dec.rd:
		return RejectedDimFE
	case !systematic:
		return RejectedNotSystematic
	}
	return Accepted
}

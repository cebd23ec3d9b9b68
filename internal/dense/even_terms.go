package dense

import (
	"slices"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/tile"
)

// byteTerms writes the product of GF(2^e), for e up to 8, as lookups of nibbles.
// On the tiers that use them, a byte holds a scalar's own bits.
func byteTerms(f *gf.Field) []tile.Term {
	mul := func(a, b byte) byte { return byte(f.Mul(gf.Scalar(a), gf.Scalar(b))) }
	q := int(f.Order())
	if q == 64 || q == 256 {
		return karatsubaTerms(q, mul)
	}
	// Each nibble of b adds to each nibble of the product.
	var terms []tile.Term
	for in := 0; in < f.Bits(); in += 4 {
		for out := 0; out < f.Bits(); out += 4 {
			terms = append(terms, newTerm(q,
				func(b byte) byte { return b >> in & 15 },
				func(a, nibble byte) byte { return mul(a, nibble<<in&byte(q-1)) >> out & 15 },
				func(nibble byte) byte { return nibble << out }))
		}
	}
	return terms
}

// karatsubaTerms needs three terms and not four, where GF(q) is K + xK for a
// subfield K whose members fit a nibble:
//
//	(u + xv)(u' + xv') = (1 + x) uu' + (x + x^2) vv' + x (u + v)(u' + v').
func karatsubaTerms(q int, mul func(a, b byte) byte) (terms []tile.Term) {
	const x = 2
	members := []byte{0} // of K, in an order that is linear
	for z := range q {
		power := byte(z)
		for order := 1; order*order < q; order *= 2 {
			power = mul(power, power)
		}
		if power == byte(z) && !slices.Contains(members, power) {
			for _, member := range members {
				members = append(members, member^power)
			}
		}
	}
	var parts [256][3]byte // u, v and u + v, by their places among the members
	for u := range byte(len(members)) {
		for v := range byte(len(members)) {
			parts[members[u]^mul(x, members[v])] = [3]byte{u, v, u ^ v}
		}
	}
	member := func(nibble byte) byte { return members[int(nibble)%len(members)] }
	for i, weight := range []byte{1 ^ x, x ^ x*x, x} {
		terms = append(terms, newTerm(q,
			func(b byte) byte { return parts[b][i] },
			func(a, nibble byte) byte { return parts[mul(member(parts[a][i]), member(nibble))][0] },
			func(nibble byte) byte { return mul(weight, member(nibble)) }))
	}
	return terms
}

// newTerm tabulates the three maps of a term.
func newTerm(q int, in func(b byte) byte, times func(a, nibble byte) byte, out func(nibble byte) byte) (t tile.Term) {
	for nibble := range byte(16) {
		t.In[0][nibble], t.In[1][nibble], t.Out[nibble] = in(nibble), in(nibble<<4), out(nibble)
		for a := range q {
			t.Tables[a][nibble] = times(byte(a), nibble)
		}
	}
	return t
}

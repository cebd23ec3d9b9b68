package subspace

import (
	"maps"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
)

// A set holds elements of a tiny field by their packed form, in which adding is XOR.
type set map[byte]bool

func pack(x gf.Element) byte {
	var b [1]byte
	x.Vector().Pack(b[:])
	return b[0]
}

func unpack(k *gf.Extension, b byte) gf.Element {
	x := k.NewVector(1)
	x.Unpack([]byte{b})
	return x.Element(0)
}

func setOf(v *gf.Matrix) set {
	s := set{}
	for i := range v.Rows() {
		s[pack(v.Element(i))] = true
	}
	return s
}

// span lists every linear combination, with no elimination.
func span(k *gf.Extension, generators set) set {
	s := set{0: true}
	for g := range generators {
		for bit := range k.Base().Bits() {
			multiple := pack(k.Mul(unpack(k, g), k.Constant(1<<bit)))
			for x := range maps.Clone(s) {
				s[x^multiple] = true
			}
		}
	}
	return s
}

func TestAgainstEnumeration(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, size := range [][2]int{{1, 6}, {1, 7}, {2, 4}} {
		f, m := gf.FieldOf(size[0]), size[1]
		modulus, _ := f.FindModulus(m)
		k := f.NewExtension(m, modulus)
		expect := func(name string, got Space, want set) {
			t.Helper()
			if !maps.Equal(span(k, setOf(got.Basis())), want) || 1<<(f.Bits()*got.Dim()) != len(want) {
				t.Fatalf("e = %d, m = %d: wrong %s", f.Bits(), m, name)
			}
		}
		for range 60 {
			v, w := f.RandomMatrix(rng.IntN(m+1), m, rng), f.RandomMatrix(rng.IntN(4), m, rng)
			s, u := Support(v), Support(w)
			inS, inU := span(k, setOf(v)), span(k, setOf(w))
			expect("support", s, inS)

			sums, both, products := set{}, set{}, set{}
			for x := range inS {
				for y := range inU {
					sums[x^y] = true
				}
				if inU[x] {
					both[x] = true
				}
			}
			for x := range setOf(v) {
				for y := range inU {
					products[pack(k.Mul(unpack(k, x), unpack(k, y)))] = true
				}
			}
			expect("sum", Sum(s, u), sums)
			expect("intersection", Intersection(s, u), both)
			expect("product", Product(k, s, u), span(k, products))
			if RankWeight(v) != s.Dim() || s.Contains(w) != (len(both) == len(inU)) || s.Equal(u) != maps.Equal(inS, inU) {
				t.Fatalf("e = %d, m = %d: wrong weight, containment or equality", f.Bits(), m)
			}
			if !Sum(s, Intersection(s, u)).Equal(s) {
				t.Fatal("one space has two bases")
			}
		}
	}
}

package gf

import (
	"encoding/json"
	"fmt"
	"math/bits"
	"os"
	"testing"
)

func TestBaseModuli(t *testing.T) {
	hasFactor := func(g uint64) bool {
		for factor := uint64(2); 2*bits.Len64(factor) <= bits.Len64(g)+1; factor++ {
			if binaryRemainder(g, factor) == 0 {
				return true
			}
		}
		return false
	}
	for e := 1; e <= MaxBits; e++ {
		modulus := FieldOf(e).modulus
		if tail := bits.Len64(modulus^1<<e) - 1; e > 8 && tail > min(e/2, 8) {
			t.Errorf("e = %d: the kernels cannot reduce by %#x", e, modulus)
		}
		for g := uint64(1)<<e + 1; g <= modulus && e <= 32; g++ {
			if hasFactor(g) == (g == modulus) {
				t.Errorf("e = %d: the modulus is %#x, but trial division disagrees at %#x", e, modulus, g)
			}
		}
	}
}

func elementOf(k *Extension, scalars []Scalar) Element {
	x := k.NewVector(1)
	for i, c := range scalars {
		x.Set(0, i, c)
	}
	return x.Element(0)
}

func TestFieldVectors(t *testing.T) {
	file, err := os.Open("../../testdata/vectors/fields.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = file.Close() })
	count := 0
	for lines := json.NewDecoder(file); lines.More(); count++ {
		var v struct {
			E           int `json:"q_bits"`
			M           int
			BaseModulus uint64 `json:"base_modulus"`
			B           uint16
			Z           uint8 `json:"c"`
			U, V        []Scalar
			Product     []Scalar `json:"u_times_v"`
			Inverse     []Scalar `json:"u_inverse"`
			Frobenius   []Scalar `json:"u_to_the_q"`
		}
		if err := lines.Decode(&v); err != nil {
			t.Fatal(err)
		}
		t.Run(fmt.Sprintf("e%d-m%d", v.E, v.M), func(t *testing.T) {
			f := FieldOf(v.E)
			g, _ := f.searchModulus(v.M)
			if f.modulus != v.BaseModulus || g != (Modulus{v.B, v.Z}) {
				t.Fatalf("found the moduli %#x and %+v", f.modulus, g)
			}
			k := f.NewExtension(v.M, g)
			u := elementOf(k, v.U)
			if !k.Mul(u, elementOf(k, v.V)).Vector().Equal(elementOf(k, v.Product).Vector()) {
				t.Error("wrong product")
			}
			if !k.Inv(u).Vector().Equal(elementOf(k, v.Inverse).Vector()) {
				t.Error("wrong inverse")
			}
			for range v.E {
				u = k.Mul(u, u)
			}
			if !u.Vector().Equal(elementOf(k, v.Frobenius).Vector()) {
				t.Error("wrong Frobenius image")
			}
		})
	}
	if count != 14 {
		t.Errorf("found %d fields, want 14", count)
	}
}

// everyElement returns all of a tiny extension, zero first.
func everyElement(k *Extension) *Matrix {
	e := k.base.bits
	all := k.NewVector(1 << (e * k.degree))
	for i := range all.Rows() {
		for j := range k.degree {
			all.Set(i, j, Scalar(i>>(e*j))&(1<<e-1))
		}
	}
	return all
}

// A quotient ring is a field if and only if it has no zero divisors, which
// checks the search without any test of irreducibility.
func TestModulusIsTheFirstWithoutZeroDivisors(t *testing.T) {
	for _, size := range [][2]int{{1, 2}, {1, 5}, {1, 8}, {2, 2}, {2, 4}, {3, 2}, {3, 3}, {4, 2}} {
		f, m := FieldOf(size[0]), size[1]
		isField := func(g Modulus) bool {
			k := f.NewExtension(m, g)
			all := everyElement(k)
			for i := 1; i < all.Rows(); i++ {
				if rank(k.Multiplier(all.Element(i))) < m {
					return false
				}
			}
			return true
		}
		want := Modulus{B: 1, Z: 1}
		for !isField(want) {
			if want.Z++; uint64(want.Z) == f.Order() {
				want = Modulus{want.B + 1, 1}
			}
		}
		if got, ok := f.FindModulus(m); !ok || got != want {
			t.Errorf("e = %d, m = %d: found %+v, want %+v", f.bits, m, got, want)
		}
	}
}

func TestFoundModuliAreThoseOfTheSearch(t *testing.T) {
	for field, want := range foundModuli {
		if got, _ := FieldOf(field[0]).searchModulus(field[1]); got != want {
			t.Errorf("e, m = %v: the search finds %+v", field, got)
		}
	}
}

func extensionOf(e, m int) *Extension {
	g, _ := FieldOf(e).FindModulus(m)
	return FieldOf(e).NewExtension(m, g)
}

func TestTinyExtensionsExhaustively(t *testing.T) {
	for _, k := range []*Extension{extensionOf(1, 6), extensionOf(2, 3), extensionOf(3, 2)} {
		all := everyElement(k)
		for i := range all.Rows() {
			x := all.Element(i)
			if i > 0 && !k.Mul(x, k.Inv(x)).Vector().Equal(all.Row(1)) {
				t.Fatalf("element %d has the wrong inverse", i)
			}
			for j := range all.Rows() {
				y := all.Element(j)
				// (zx)y = z(yx) for every z: both laws at once.
				if !all.Mul(k.Multiplier(x)).Mul(k.Multiplier(y)).Equal(all.Mul(k.Multiplier(k.Mul(y, x)))) {
					t.Fatalf("elements %d and %d do not associate and commute", i, j)
				}
			}
		}
	}
}

func binaryRemainder(a, b uint64) uint64 {
	for bits.Len64(a) >= bits.Len64(b) {
		a ^= b << (bits.Len64(a) - bits.Len64(b))
	}
	return a
}

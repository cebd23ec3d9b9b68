package gf

import "testing"

// Over GF(2), the order of searchModulus is that of the polynomials as integers.
// It leaves out x^e + 1, which x + 1 divides.
func TestEachFieldHasTheLeastModulus(t *testing.T) {
	for e := 2; e <= MaxBits; e++ {
		g, ok := FieldOf(1).searchModulus(e)
		if want := 1<<e | uint64(g.B)<<1 | uint64(g.Z); !ok || FieldOf(e).modulus != want {
			t.Errorf("GF(2^%d) has the modulus %#x, but the least is %#x", e, FieldOf(e).modulus, want)
		}
	}
}

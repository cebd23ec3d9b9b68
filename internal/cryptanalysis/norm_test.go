package cryptanalysis

import (
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
)

// For the last three, q - 1 has a high power of a prime that divides m, so few scalars are m-th powers.
func TestWithNorm(t *testing.T) {
	source := newSource()
	for _, size := range []struct {
		q uint64
		m int
	}{{2, 6}, {3, 9}, {9, 8}, {31, 15}, {1 << 8, 18}, {1 << 40, 15}, {65537, 12}, {3<<30 + 1, 6}, {2*3*3*3*3*3*3*3*3*3 + 1, 9}} {
		k := must(must(field.New(size.q)).Extend(size.m))
		for range 20 {
			if want := k.Base().RandomScalar(source); want != 0 {
				if got := withNorm(k, want, source).Norm(); got != want {
					t.Errorf("%v: the norm is %d, not %d", k, got, want)
				}
			}
		}
	}
}

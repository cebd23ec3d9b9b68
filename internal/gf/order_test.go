package gf

import "testing"

func TestFactorOrderAgreesWithASieve(t *testing.T) {
	const limit = 3000
	type power struct {
		p uint64
		e int
	}
	want, composite := map[uint64]power{}, map[uint64]bool{}
	for p := uint64(2); p < limit; p++ {
		if composite[p] {
			continue
		}
		for n := p; n < limit; n += p {
			composite[n] = true
		}
		for q, e := p, 1; q < limit; q, e = q*p, e+1 {
			want[q] = power{p, e}
		}
	}
	for q := range uint64(limit) {
		p, e, err := FactorOrder(q)
		if (power{p, e}) != want[q] || (err == nil) != (p != 0) {
			t.Errorf("%d: got %d^%d and %v, want %v", q, p, e, err, want[q])
		}
	}
}

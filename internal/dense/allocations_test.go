//go:build !race

package dense_test

import (
	"testing"

	"github.com/ranksign/ranksign/internal/dense"
)

// The race detector is left out, since it makes pools forget. A collection does too,
// so there are enough runs for a mean that rounds one refill down to nothing.
func TestHotLoopsAllocateNothing(t *testing.T) {
	eachField(t, func(t *testing.T, r trial) {
		for _, n := range []int{9, 70} {
			a, b, c, turned := r.uniform(n, n-3), r.uniform(n-3, n+5), r.NewMatrix(0, 0), r.NewMatrix(n+5, n)
			var e dense.Eliminator
			ctx := t.Context()
			allocations := testing.AllocsPerRun(30, func() {
				c.Reset(n, n+5)
				dense.AddProduct(c, a, b)
				c.Add(0, 1, a, dense.Whole(a))
				turned.SetTranspose(c)
				if _, err := e.Echelon(ctx, turned, n, dense.Reduced); err != nil {
					t.Error(err)
				}
			})
			if allocations > 0 {
				t.Errorf("%v allocations at size %d", allocations, n)
			}
		}
	})
}

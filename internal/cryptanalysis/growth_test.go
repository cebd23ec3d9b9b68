package cryptanalysis

import (
	"context"
	"errors"
	"testing"
)

// Each image adds a to the rank of a key, just as it does for a random matrix.
// It adds 1 to that of a Gabidulin code, once the random columns are spent.
func TestGrowth(t *testing.T) {
	for _, set := range []string{"n16-q8", "n27-q6", "n8-gf7-d2-t1-c0", "n8-q1-d2-t1-c1"} {
		source := newSource()
		target, _ := newVictim(set, source)
		p, got := target.params, must(target.Growth(t.Context(), source))
		a, columns := p.A(), p.Length()
		extra := max(p.C, columns-p.M())
		t.Log(set, got)
		if got.Rows != a || got.Columns != columns || got.GPT[len(got.GPT)-1] != columns {
			t.Errorf("%s: %+v has another shape, or ends too soon", set, got)
		}
		for i := range got.GPT {
			generic := min((i+1)*a, columns)
			if got.Key[i] != generic || got.Random[i] != generic || got.GPT[i] != min(generic, a+i+extra) {
				t.Errorf("%s: %+v is wrong after %d images", set, got, i)
			}
		}
	}
}

func TestGrowthStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := randomTarget("n16-q8", newSource()).Growth(ctx, newSource()); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

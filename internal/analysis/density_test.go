package analysis

import (
	"math"
	"testing"

	"github.com/ranksign/ranksign/textbook"
)

func TestDensityBounds(t *testing.T) {
	for p, want := range map[textbook.Parameters]Density{
		// Planes of GF(4)^6 through a line: 341, each with 4^8 of the 4^12 syndromes.
		{N: 4, Q: 4, D: 2, T: 1, C: 1}: {0, 4.0 / 9 * 341 / 256, true, 341.0 / 256, true, 6},
		{N: 4, Q: 3, D: 2, T: 1, C: 0}: {0, 1.0 / 4 * 121 / 81, true, 121.0 / 81, true, 6},
		{N: 9, Q: 2, D: 3, T: 1, C: 1}: {0, 0, false, 127.0 / 64, false, 10},
	} {
		if got := DensityOf(p); got != want {
			t.Errorf("%v: got %+v, want %+v", p, got, want)
		}
	}
}

func TestAllSimulatedSignaturesAreFaithfulOnceInE(t *testing.T) {
	for q, want := range map[uint64]Simulation{
		2: {2, 0}, 3: {1, 0}, 5: {0.5, 0.25}, 1 << 40: {2.0 / (1<<40 - 1), 1 / math.E},
	} {
		got := SimulationOf(textbook.Parameters{Q: q})
		if got.Bound != want.Bound || math.Abs(got.AllFaithful-want.AllFaithful) > 1e-9 {
			t.Errorf("q = %d: got %+v, want %+v", q, got, want)
		}
	}
}

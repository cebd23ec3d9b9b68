package engine

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/ranksign/ranksign/internal/paramset"
)

func TestAControlReachesOnlyValidSets(t *testing.T) {
	for _, c := range []struct{ letter, value, want string }{
		{"n", "20", "n20-q8-d2-t2-c2"},
		{"n", "19", "n20-q8-d2-t2-c2"},
		{"n", "4", "n4-q8-d2-t2-c1"},
		{"d", "3", "n18-q8-d3-t2-c2"},
		{"d", "-5", "n16-q8"},
		{"c", "3", "n16-q8-d2-t3-c3"},
		{"t", "1", "n16-q8-d2-t1-c1"},
		{"q", "255", "n16-gf251-d2-t2-c2"},
		{"q", "258", "n16-gf263-d2-t2-c2"},
		{"q", "0", "n16-q1-d2-t2-c2"},
		{"q", "4294967297", "n16-q33-d2-t2-c2"},
		{"q", "1e30", "n16-q40"},
	} {
		if got, err := adjust(&request{Set: "n16-q8", Letter: c.letter, Value: c.value}); err != nil || got.Set != c.want {
			t.Errorf("%+v gives %+v, %v", c, got, err)
		}
	}
	random, set := rand.New(rand.NewPCG(3, 4)), "n18-gf6-d1-t0-c9"
	for range 40 {
		r := &request{Set: set, Letter: string("nqdtc"[random.IntN(5)]), Value: strconv.Itoa(random.IntN(1 << random.IntN(9)))}
		got, err := adjust(r)
		if err != nil {
			t.Fatal(err)
		}
		set = got.Set
		if s, err := paramset.Parse(set); err != nil || s.Validate() != nil || s.String() != set {
			t.Fatalf("%+v gives %s", r, set)
		}
	}
}

package cryptanalysis

import (
	"errors"
	"math"
	"testing"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

func TestIsometryTakesTheExpectedTrials(t *testing.T) {
	for set, keys := range map[string]int{"n4-q1-d2-t1-c1": *runs / 4, "n4-gf3-d2-t1-c0": 5, "n9-q1-d3-t1-c0": 5} {
		p, source := must(textbook.ParametersByName(set)), newSource()
		var sum int64
		for range keys {
			target, secret := newVictim(set, source)
			found, trials, err := Isometry.Run(t.Context(), target, source, nil)
			if err != nil {
				t.Fatalf("%s: %v", set, err)
			}
			checkFinding(t, "isometry", target, secret, found)
			sum += trials
		}
		counted, expected := float64(sum)/float64(keys), math.Exp2(Isometry.Log2MeanTrials(p))
		t.Logf("%s: counted %.2f, expected %.2f", set, counted, expected)
		// The count is geometric, and this is its deviation.
		if math.Abs(counted-expected) > 3*math.Sqrt(expected*(expected-1)/float64(keys))+1e-9 {
			t.Errorf("%s: the trials are not those expected", set)
		}
	}
}

// The rows of P that meet R tell which guesses are lucky.
func TestIsometryFindsFForTheLuckyGuessesAlone(t *testing.T) {
	for _, set := range []string{"n8-q1-d2-t1-c1", "n8-q1-d2-t2-c2", "n9-q1-d3-t1-c1", "n8-gf3-d2-t1-c1"} {
		source := newSource()
		target, secret := newVictim(set, source)
		p, f := target.params, target.ext.Base()
		lucky := secret.P.Slice(0, p.C, 0, p.Length()).Kernel().Transpose()
		for range 4 {
			mix := lucky.Mul(f.RandomFullRank(p.N, isometryColumns(p), source))
			if space, ok := target.shortCode(mix).secretSpace(t.Context(), source); !ok || !isMultiple(space.Basis(), secret.F) {
				t.Errorf("%s: a lucky guess gave %v", set, ok)
			}
		}
		if _, ok := target.shortCode(f.RandomFullRank(p.Length(), isometryColumns(p), source)).secretSpace(t.Context(), source); ok {
			t.Errorf("%s: a random guess gave a space", set)
		}
	}
}

func TestIsometryFailsOnARandomCode(t *testing.T) {
	source := newSource()
	if _, _, err := Isometry.Run(t.Context(), randomTarget("n4-q1-d2-t2-c0", source), source, nil); !errors.Is(err, ErrNoTrapdoor) {
		t.Errorf("got %v", err)
	}
}

func TestColumnsForThePapersSets(t *testing.T) {
	for _, set := range []string{"n16-q8", "n20-q8", "n27-q6", "n48-q4", "n50-q4"} {
		if p := must(textbook.ParametersByName(set)); isometryColumns(p) != p.A()+p.D+1 {
			t.Errorf("%s: %d columns", set, isometryColumns(p))
		}
	}
}

// With d = 3, random codes of the paper's length have words of rank d, and those of ours seldom do.
func TestThePapersColumnsAreTooFew(t *testing.T) {
	const codes = 40
	source := newSource()
	target := randomTarget("n9-q1-d3-t1-c1", source)
	p, withWord := target.params, map[int]int{}
	for _, length := range []int{p.A() + 3, isometryColumns(p)} {
		for range codes {
			checks := target.ext.RandomMatrix(length-p.A(), length, source)
			// A guess finds a given word once in 2^5, so these all but never miss one.
			if _, _, err := rank.FindWord(t.Context(), checks, p.D, 300, source); err == nil {
				withWord[length]++
			}
		}
	}
	if withWord[p.A()+3] < codes*9/10 || withWord[isometryColumns(p)] > codes/3 {
		t.Errorf("of %d codes of each length, these have such a word: %v", codes, withWord)
	}
}

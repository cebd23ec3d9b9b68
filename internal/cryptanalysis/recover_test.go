package cryptanalysis

import (
	"context"
	"errors"
	"flag"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

var sweep = flag.Int("sweep", 0, "attack a key of one in `N` of the valid sets, for several q")

func TestRecoverFindsTheSecretSpace(t *testing.T) {
	sets := []string{
		"n16-q8-d2-t8-c0", "n16-q8-d2-t8-c1", "n16-q8-d2-t8-c4", "n16-q8-d2-t8-c6", "n16-q8-d2-t8-c7", // up to c = a - 1
		"n4-q40-d2-t1-c1", "n16-q1-d2-t2-c2", "n16-q9-d4-t3-c3", "n49-q2-d7-t2-c1", "n121-q1-d11-t1-c1",
		"n16-gf3-d2-t2-c2", "n18-gf7-d3-t1-c0", "n16-gf243-d4-t3-c3", "n8-gf65537-d2-t2-c2", "n4-gf3221225473-d2-t1-c1",
	}
	for _, p := range ranksign.PaperParameters() {
		sets = append(sets, p.String())
	}
	source := newSource()
	for _, set := range sets {
		target, secret := newVictim(set, source)
		if got, _ := recoverSteps(t, target); !isMultiple(got, secret.F) {
			t.Errorf("%s: F is no multiple of the secret space", set)
		}
	}
}

func TestStepsReportTheGenericDimensions(t *testing.T) {
	target, _ := newVictim("n27-q6", newSource())
	got := map[string][]Dimension{}
	must(target.Recover(t.Context(), func(s Step) { got[s.Name] = s.Dimensions }))
	want := map[string][]Dimension{ // a = 9, c = 2, d = 3
		"relations":    {{"images", 5}, {"kernels", 2}, {"relations", 14}},
		"dependencies": {{"rank", 9}, {"dependencies", 5}},
		"factors":      {{"unknowns", 2}, {"solutions", 1}},
		"map":          {{"size", 9}},
		"norm":         {{"order", 20}},
		"support":      {{"rows", 2}, {"rank", 5}, {"shared", 3}},
		"trapdoor":     {{"structured", 27}, {"random", 2}},
		"signature":    {{"rank", 5}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v\nwant %v", got, want)
	}
}

// Over GF(2), several keys in a hundred miss the generic dimensions.
func TestKeysOverTinyFields(t *testing.T) {
	source, retried, searched := newSource(), 0, 0
	for _, set := range []string{"n4-q1-d2-t1-c1", "n4-gf3-d2-t1-c1", "n4-q1-d2-t1-c0", "n8-q1-d2-t1-c1", "n8-q1-d2-t3-c3", "n9-q1-d3-t1-c1", "n9-q1-d3-t2-c2"} {
		for range 100 {
			target, _ := newVictim(set, source)
			_, steps := recoverSteps(t, target)
			retried += strings.Count(steps, "factors relations")
			searched += strings.Count(steps, "search")
			if err := target.Distinguish(t.Context(), nil); err != nil {
				t.Fatalf("%s: %v", set, err)
			}
		}
	}
	if retried == 0 || searched == 0 {
		t.Errorf("%d keys took more kernels and %d the search, so one of those is untested", retried, searched)
	}
}

// craft returns the target with the given F and R, which key generation might
// reject or never meet. Its H, A and P are random, so H' is in no special form.
func craft(p textbook.Parameters, F field.Vector, R field.ExtMatrix, source rand.Source) *Target {
	k, a := F.Extension(), p.A()
	formal := k.Base().RandomFullRank(p.N, p.N, source)
	H := k.ZeroMatrix(a, p.N)
	for l, f := range F.Elements() {
		H = H.Add(k.Embed(formal.Slice(l*a, (l+1)*a, 0, p.N)).Scale(f))
	}
	trapdoor := textbook.Trapdoor{F: F, H: H, R: R, A: k.RandomMatrix(a, a, source), P: k.Base().RandomFullRank(p.Length(), p.Length(), source)}
	return NewTarget(must(textbook.NewPublicKey(p, trapdoor.PublicMatrix())))
}

// randomExtension returns GF(q^m) with a dense modulus.
func randomExtension(f *field.Field, m int, source rand.Source) *field.Extension {
	for {
		if k, err := f.ExtendBy(append(f.RandomMatrix(1, m, source).Row(0), 1)); err == nil {
			return k
		}
	}
}

func TestAnyFormOverAnyModulus(t *testing.T) {
	source := newSource()
	for set, baseModulus := range map[string][]field.Scalar{
		"n16-q8": {1, 0, 1, 1, 1, 0, 0, 0, 1}, "n16-q1-d2-t2-c2": nil, "n9-gf9-d3-t2-c2": {2, 2, 1}, "n8-gf31-d2-t1-c0": nil,
	} {
		p := must(textbook.ParametersByName(set))
		k := randomExtension(must(field.NewWithModulus(p.Q, baseModulus)), p.M(), source)
		F, R := k.RandomVector(p.D, source), k.RandomMatrix(p.A(), p.C, source)
		if got, _ := recoverSteps(t, craft(p, F, R, source)); !isMultiple(got, F) {
			t.Errorf("%s: F is no multiple of the secret space", set)
		}
	}
}

// With P left out and the blocks of H interleaved, the first a columns are dependent.
func TestMatrixWithNoSystematicForm(t *testing.T) {
	target, secret := newVictim("n8-gf7-d2-t1-c1", newSource())
	matrix := secret.A.Mul(secret.R.Beside(secret.H)).PickCols(1, 5, 2, 6, 3, 7, 4, 8, 0)
	if got, _ := recoverSteps(t, NewTarget(must(textbook.NewPublicKey(target.params, matrix)))); !isMultiple(got, secret.F) {
		t.Error("F is no multiple of the secret space")
	}
}

// inSubfield returns 1 and the trace of F_1 to GF(q^degree).
func inSubfield(F field.Vector, degree int) field.Vector {
	k, trace := F.Extension(), F.At(1)
	for i := degree; i < k.Degree(); i += degree {
		trace = trace.Add(F.At(1).Frobenius(i))
	}
	return k.Vector(k.One(), trace)
}

func TestDegenerateTrapdoors(t *testing.T) {
	source := newSource()
	victim, secret := newVictim("n16-q8", source)
	k, a, F, R := victim.ext, victim.params.A(), secret.F, secret.R
	rankOne := func() field.ExtMatrix { return rank.RandomVector(k, a, 1, source).Reshape(a, 1) }
	for _, test := range []struct {
		name    string
		F       field.Vector
		R       field.ExtMatrix
		failure string
	}{
		{"R is zero", F, k.ZeroMatrix(a, 2), ""},
		{"a column of R repeats", F, R.PickCols(0, 0), ""},
		{"a row of R is zero", F, R.Slice(1, a, 0, 2).Stack(k.ZeroMatrix(1, 2)), ""},
		{"a column of R has rank 1", F, rankOne().Beside(R.PickCols(1)), ""},
		{"both columns of R have rank 1", F, rankOne().Beside(rankOne()), ""},
		{"F lies in GF(q^3)", inSubfield(F, 3), R, ""},
		{"F is GF(q^2)", inSubfield(F, 2), R, "no relation"},
	} {
		t.Run(test.name, func(t *testing.T) {
			target := craft(victim.params, test.F, test.R, source)
			if test.failure != "" {
				if _, err := target.Recover(t.Context(), nil); !errors.Is(err, ErrNoTrapdoor) || !strings.Contains(err.Error(), test.failure) {
					t.Errorf("got %v", err)
				}
			} else if got, _ := recoverSteps(t, target); !isMultiple(got, test.F) {
				t.Error("F is no multiple of the secret space")
			}
		})
	}
}

// If F is a field, dividing S by its elements changes nothing, so E is never found.
func TestUselessTrapdoorIsAFailure(t *testing.T) {
	source := newSource()
	victim, secret := newVictim("n4-q4-d2-t1-c1", source)
	key, err := craft(victim.params, inSubfield(secret.F, 2), secret.R, source).Recover(t.Context(), nil)
	if key != nil || !errors.Is(err, ErrNoTrapdoor) || !strings.Contains(err.Error(), "decoder never succeeds") {
		t.Errorf("got %v", err)
	}
}

func TestRandomCodesStopAtTheFactors(t *testing.T) {
	source := newSource()
	for _, set := range []string{"n16-q8", "n16-q8-d2-t8-c7", "n4-q16-d2-t1-c1", "n8-q2-d2-t1-c1", "n27-q6", "n8-gf7-d2-t1-c0", "n9-gf9-d3-t2-c2"} {
		var last Step
		err := randomTarget(set, source).Distinguish(t.Context(), func(s Step) { last = s })
		if !errors.Is(err, errUnstructured) || !slices.Contains(last.Dimensions, Dimension{"solutions", 0}) {
			t.Errorf("%s: ended with %v: %v", set, last, err)
		}
	}
}

// In the smallest set, a random key passes the linear test one time in ten, and
// is a real key less often. Only a trapdoor may earn it the verdict.
func TestVerdictsOnRandomToyKeysAreTrue(t *testing.T) {
	source, structured := newSource(), 0
	for range 300 {
		target := randomTarget("n4-q1-d2-t1-c1", source)
		k, hasTrapdoor := target.ext, false
		for _, x := range allMatrices(k.Base(), 1, k.Degree()) {
			F := rank.Support(k.Vector(k.One()).Concat(k.VectorOf(x)))
			if F.Product(F).Dim() != 3 {
				continue
			}
			if trapdoor, err := target.findTrapdoor(F); err == nil {
				checkKey(t, target, must(textbook.NewPrivateKey(target.key, *trapdoor)))
				hasTrapdoor = true
			}
		}
		if err := target.Distinguish(t.Context(), nil); (err == nil) != hasTrapdoor {
			t.Errorf("trying every F finds a trapdoor: %t, but the verdict is: %v", hasTrapdoor, err)
		}
		if hasTrapdoor {
			structured++
		}
	}
	if structured == 0 {
		t.Error("no random key was a real one")
	}
}

func TestRecoverStopsWhenCancelled(t *testing.T) {
	target, _ := newVictim("n16-q8", newSource())
	for last := 1; last <= 8; last++ {
		ctx, cancel := context.WithCancel(t.Context())
		steps := 0
		_, err := target.Recover(ctx, func(Step) {
			if steps++; steps == last {
				cancel()
			}
		})
		cancel()
		if !errors.Is(err, context.Canceled) || steps != last {
			t.Errorf("cancelled after step %d, it made %d: %v", last, steps, err)
		}
	}
}

// FuzzRecover tries matrices with few nonzero scalars, which are the least generic.
func FuzzRecover(f *testing.F) {
	sets := []string{"n4-q1-d2-t1-c1", "n4-q8-d2-t1-c1", "n8-q1-d2-t3-c3", "n8-q2-d2-t1-c1", "n9-q2-d3-t2-c2", "n16-q8", "n4-gf3-d2-t1-c0", "n8-gf9-d2-t1-c1"}
	for set := range sets {
		f.Add(uint8(set), []byte{})
		f.Add(uint8(set), []byte{0, 1, 0, 0, 2})
	}
	f.Fuzz(func(t *testing.T, set uint8, pattern []byte) {
		p := must(textbook.ParametersByName(sets[int(set)%len(sets)]))
		k, a, rest := must(p.Extension()), p.A(), p.Length()-p.A()
		scalars := make([]byte, a*rest*p.M())
		copy(scalars, slices.Repeat(pattern, 8))
		block := k.Base().MatrixFunc(a*rest, p.M(), func(i, j int) field.Scalar { return field.Scalar(uint64(scalars[i*p.M()+j]) % p.Q) })
		target := NewTarget(must(textbook.NewPublicKey(p, k.VectorOf(block).Reshape(a, rest).Beside(k.Identity(a)))))
		key, err := target.Recover(t.Context(), nil)
		if err == nil {
			checkKey(t, target, key)
		} else if !errors.Is(err, ErrNoTrapdoor) {
			t.Error(err)
		}
	})
}

func TestSweep(t *testing.T) {
	if *sweep < 1 {
		t.Skip("run with -sweep N")
	}
	source, sets := newSource(), 0
	choose, orders := rand.New(source), []uint64{2, 2, 3, 4, 7, 8, 9, 16, 31, 64, 256}
	for d := 2; d*d < paramset.MaxLength; d++ {
		for n := d * d; n < paramset.MaxLength; n += d * d {
			for erasures := 1; erasures <= n; erasures++ {
				for c := range erasures + 1 {
					p := textbook.Parameters{N: n, Q: orders[choose.IntN(len(orders))], D: d, T: erasures, C: c}
					// An odd q has no fast kernels, so it is left to the smaller sets.
					if p.Validate() != nil || p.Q%2 == 1 && n*p.M() > 2000 || choose.IntN(*sweep) != 0 {
						continue
					}
					target, _ := newVictim(p.String(), source)
					recoverSteps(t, target)
					sets++
				}
			}
		}
	}
	t.Logf("recovered a key of each of %d sets", sets)
}

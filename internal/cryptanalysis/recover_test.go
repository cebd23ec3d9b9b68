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
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/lrpc"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

var sweep = flag.Int("sweep", 0, "attack a key of one in `N` of the valid shapes, for several q")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// newVictim returns the target of a fresh key, and the trapdoor that it hides.
func newVictim(set string, source *rand.ChaCha8) (*Target, *scheme.Trapdoor) {
	seed := make([]byte, scheme.SeedSize)
	must(source.Read(seed))
	key := must(scheme.NewPrivateKey(must(scheme.ParametersByName(set)), seed))
	return targetOf(set, key.PublicKey().Bytes()), key.Trapdoor()
}

func targetOf(set string, encoding []byte) *Target {
	return must(NewTarget(must(ranksign.NewPublicKey(must(ranksign.ParametersByName(set)), encoding))))
}

func randomTarget(set string, source rand.Source) *Target {
	return must(NewTarget(must(RandomPublicKey(must(ranksign.ParametersByName(set)), source))))
}

func newSource() *rand.ChaCha8 { return rand.NewChaCha8([32]byte{}) }

// checkTrapdoor tests the equation that defines one: A^-1 H' P^-1 = (R | H).
func checkTrapdoor(t *testing.T, target *Target, got *scheme.Trapdoor) {
	t.Helper()
	left := got.AInverse.Mul(target.matrix).MulScalars(got.PInverse)
	right := got.R.Beside(lrpc.CanonicalMatrix(target.ext, got.F, target.params.A()))
	if !left.Entries().Equal(right.Entries()) || got.PInverse.Rank() != target.params.Length() {
		t.Errorf("%s: the trapdoor does not explain the public matrix", target.params)
	}
}

// isMultiple reports whether some z has z times the span of f equal to that of g.
func isMultiple(k *gf.Extension, f, g *gf.Matrix) bool {
	factors := subspace.Support(k.Scale(g, k.Inv(f.Element(0))))
	for i := range f.Rows() {
		factors = subspace.Intersection(factors, subspace.Support(k.Scale(g, k.Inv(f.Element(i)))))
	}
	return factors.Dim() > 0
}

// recoverSteps recovers a key, checks it, and returns the names of the steps taken.
func recoverSteps(t *testing.T, target *Target) (*scheme.Trapdoor, string) {
	t.Helper()
	var names []string
	key, err := target.Recover(t.Context(), func(s Step) { names = append(names, s.Name) })
	if err != nil {
		t.Fatalf("%s: after %v: %v", target.params, names, err)
	}
	checkTrapdoor(t, target, key.Trapdoor())
	return key.Trapdoor(), strings.Join(names, " ")
}

func TestRecoverFindsTheSecretSpace(t *testing.T) {
	sets := []string{
		"n16-q8-d2-t8-c1", "n16-q8-d2-t8-c4", "n16-q8-d2-t8-c6", "n16-q8-d2-t8-c7", // up to c = a - 1
		"n4-q40-d2-t1-c1", "n16-q1-d2-t2-c2", "n16-q9-d4-t3-c3", "n49-q2-d7-t2-c1", "n121-q1-d11-t1-c1",
	}
	for _, shape := range scheme.PaperShapes() {
		sets = append(sets, shape.String())
	}
	source := newSource()
	for _, set := range sets {
		target, secret := newVictim(set, source)
		if got, _ := recoverSteps(t, target); !isMultiple(target.ext, got.F, secret.F) {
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
	for _, set := range []string{"n4-q1-d2-t1-c1", "n4-q2-d2-t1-c1", "n8-q1-d2-t1-c1", "n8-q1-d2-t3-c3", "n9-q1-d3-t1-c1", "n9-q1-d3-t2-c2"} {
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
// reject or never meet.
func craft(p *scheme.Parameters, f *gf.Matrix, r *gf.ExtMatrix, source rand.Source) *Target {
	for {
		mix := p.Field().RandomMatrix(p.Length(), p.Length(), source)
		public := r.Beside(lrpc.CanonicalMatrix(p.Extension(), f, p.A())).MulScalars(mix)
		if mix.Rank() == p.Length() && len(public.ReducePivots(p.A())) == p.A() {
			encoding := make([]byte, p.PublicKeySize())
			public.Columns(p.A(), p.Length()).Entries().Pack(encoding)
			return targetOf(p.String(), encoding)
		}
	}
}

// moveToSubfield replaces F_1 by its trace to GF(q^degree).
func moveToSubfield(k *gf.Extension, f *gf.Matrix, degree int) {
	image := f.Row(1).Clone()
	for i := 1; i < k.Degree(); i++ {
		if image = k.Frobenius(image); i%degree == 0 {
			f.Row(1).Add(image)
		}
	}
}

func TestDegenerateTrapdoors(t *testing.T) {
	p := must(scheme.ParametersByName("n16-q8"))
	k, source := p.Extension(), newSource()
	rankOne := func(column *gf.Matrix) {
		column.SetProduct(p.Field().RandomMatrix(p.A(), 1, source), column.Row(0).Clone())
	}
	for _, test := range []struct {
		name, failure string
		change        func(f *gf.Matrix, r *gf.ExtMatrix)
	}{
		{"R is zero", "", func(_ *gf.Matrix, r *gf.ExtMatrix) { r.Entries().Clear() }},
		{"a column of R repeats", "", func(_ *gf.Matrix, r *gf.ExtMatrix) { r.Col(1).Copy(r.Col(0)) }},
		{"a row of R is zero", "", func(_ *gf.Matrix, r *gf.ExtMatrix) { r.Row(3).Clear() }},
		{"a column of R has rank 1", "", func(_ *gf.Matrix, r *gf.ExtMatrix) { rankOne(r.Col(0)) }},
		{"both columns of R have rank 1", "", func(_ *gf.Matrix, r *gf.ExtMatrix) { rankOne(r.Col(0)); rankOne(r.Col(1)) }},
		{"F lies in GF(q^3)", "", func(f *gf.Matrix, _ *gf.ExtMatrix) { moveToSubfield(k, f, 3) }},
		{"F is GF(q^2)", "no relation", func(f *gf.Matrix, _ *gf.ExtMatrix) { moveToSubfield(k, f, 2) }},
	} {
		t.Run(test.name, func(t *testing.T) {
			_, secret := newVictim(p.String(), source)
			test.change(secret.F, secret.R)
			target := craft(p, secret.F, secret.R, source)
			if test.failure != "" {
				if _, err := target.Recover(t.Context(), nil); !errors.Is(err, ErrNoTrapdoor) || !strings.Contains(err.Error(), test.failure) {
					t.Errorf("got %v", err)
				}
			} else if got, _ := recoverSteps(t, target); !isMultiple(k, got.F, secret.F) {
				t.Error("F is no multiple of the secret space")
			}
		})
	}
}

// If F is a field, dividing S by its elements changes nothing, so E is never found.
func TestUselessTrapdoorIsAFailure(t *testing.T) {
	p, source := must(scheme.ParametersByName("n4-q4-d2-t1-c1")), newSource()
	_, secret := newVictim(p.String(), source)
	moveToSubfield(p.Extension(), secret.F, 2)
	target := craft(p, secret.F, secret.R, source)
	key, err := target.Recover(t.Context(), nil)
	if key != nil || !errors.Is(err, ErrNoTrapdoor) || !strings.Contains(err.Error(), "decoder never succeeds") {
		t.Errorf("got %v", err)
	}
}

func TestRandomCodesStopAtTheFactors(t *testing.T) {
	source := newSource()
	for _, set := range []string{"n16-q8", "n16-q8-d2-t8-c7", "n4-q16-d2-t1-c1", "n8-q2-d2-t1-c1", "n27-q6"} {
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
		for bits := 2; bits < 64 && !hasTrapdoor; bits += 2 {
			f := k.NewVector(2)
			f.Unpack([]byte{byte(1 | bits<<6), byte(bits >> 2)})
			if trapdoor, err := target.findTrapdoor(subspace.Support(f)); err == nil {
				checkTrapdoor(t, target, trapdoor)
				hasTrapdoor = subspace.Product(k, subspace.Support(f), subspace.Support(f)).Dim() == 3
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

// FuzzRecover tries keys with few nonzero scalars, which are the least generic.
func FuzzRecover(f *testing.F) {
	sets := []string{"n4-q1-d2-t1-c1", "n4-q8-d2-t1-c1", "n8-q1-d2-t3-c3", "n8-q2-d2-t1-c1", "n9-q2-d3-t2-c2", "n16-q8"}
	for set := range sets {
		f.Add(uint8(set), []byte{})
		f.Add(uint8(set), []byte{0, 1, 0, 0, 2})
	}
	f.Fuzz(func(t *testing.T, set uint8, pattern []byte) {
		p := must(ranksign.ParametersByName(sets[int(set)%len(sets)]))
		encoding := make([]byte, p.PublicKeySize())
		copy(encoding[:len(encoding)-1], slices.Repeat(pattern, 8))
		target := targetOf(p.String(), encoding)
		key, err := target.Recover(t.Context(), nil)
		if err == nil {
			checkTrapdoor(t, target, key.Trapdoor())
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
	choose := rand.New(source)
	for d := 2; d*d < scheme.MaxLength; d++ {
		for n := d * d; n < scheme.MaxLength; n += d * d {
			for erasures := 1; erasures <= n; erasures++ {
				for c := 1; c <= erasures; c++ {
					shape := scheme.Shape{N: n, E: []int{1, 1, 2, 3, 4, 5, 6, 7, 8}[choose.IntN(9)], D: d, T: erasures, C: c}
					if shape.Validate() != nil || choose.IntN(*sweep) != 0 {
						continue
					}
					target, _ := newVictim(shape.String(), source)
					recoverSteps(t, target)
					sets++
				}
			}
		}
	}
	t.Logf("recovered a key of each of %d sets", sets)
}

package lrpc

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/subspace"
)

func extension(e, m int) *gf.Extension {
	modulus, _ := gf.FieldOf(e).FindModulus(m)
	return gf.FieldOf(e).NewExtension(m, modulus)
}

// randomCode draws each entry of H from a random F, until H has a decoder.
func randomCode(k *gf.Extension, a, d int, rng *rand.Rand) (*gf.ExtMatrix, *Code) {
	for {
		f := k.Base().RandomMatrix(d, k.Degree(), rng)
		h := k.MatrixOf(a, a*d, k.Base().RandomMatrix(a*a*d, d, rng).Mul(f))
		if code, err := NewCode(h); err == nil {
			return h, code
		}
	}
}

func newDecoder(t *testing.T, code *Code, config Config) (*Decoder, *Workspace) {
	t.Helper()
	dec, err := NewDecoder(code, config)
	if err != nil {
		t.Fatal(err)
	}
	return dec, dec.NewWorkspace()
}

func TestPlantedErrors(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct{ e, m, a, d, erasures, errors int }{
		{16, 18, 8, 2, 2, 4}, // RankSign's density
		{16, 18, 8, 2, 0, 4}, // no erasures
		{16, 18, 8, 2, 3, 0}, // nothing else
		{8, 24, 10, 2, 1, 3}, // below the capacity
		{20, 20, 9, 3, 2, 3},
		{8, 36, 8, 4, 2, 2},
	} {
		t.Run(fmt.Sprintf("%+v", c), func(t *testing.T) {
			k, r, decoded := extension(c.e, c.m), c.erasures+c.errors, 0
			h, code := randomCode(k, c.a, c.d, rng)
			output := k.Base().RandomMatrix(3, h.Cols(), rng)
			dec, w := newDecoder(t, code, Config{Erasures: c.erasures, Errors: c.errors})
			mixer, mixed := newDecoder(t, code, Config{Erasures: c.erasures, Errors: c.errors, Output: output})
			for range 10 {
				support := k.Base().RandomMatrix(r, c.m, rng)
				planted := k.Base().RandomMatrix(h.Cols(), r, rng).Mul(support)
				for _, w := range []*Workspace{w, mixed} {
					w.Syndrome.Copy(h.MulVector(planted))
					w.Erasure.Copy(support.RowRange(0, c.erasures))
				}
				if dec.Decode(w) != Decoded {
					continue // about one time in q
				}
				decoded++
				if !w.ErrorVector().Equal(planted) || !subspace.Support(w.Support).Equal(subspace.Support(support)) {
					t.Fatal("decoded another error")
				}
				if mixer.Decode(mixed) != Decoded || !mixed.ErrorVector().Equal(output.Mul(planted)) {
					t.Fatal("the output matrix was not applied")
				}
			}
			if decoded < 9 {
				t.Errorf("decoded %d of 10", decoded)
			}
		})
	}
}

// With m = r(d+1), two spaces of codimension r meet in at least r(d-1)
// dimensions, so the paper's Algorithm 1 cannot find E for d >= 3.
func TestAlgorithmAsPrinted(t *testing.T) {
	for d, want := range map[int]Outcome{2: Decoded, 3: FailedDimE, 4: FailedDimE} {
		k := extension(16, 3*(d+1))
		_, code := randomCode(k, 2*d, d, rand.New(rand.NewPCG(3, 4)))
		for asPrinted, want := range map[bool]Outcome{false: Decoded, true: want} {
			dec, w := newDecoder(t, code, Config{Erasures: 1, Errors: 2, AsPrinted: asPrinted})
			source := rand.NewPCG(5, 6)
			w.Syndrome.Randomize(source)
			w.Erasure.Randomize(source)
			if got := dec.Decode(w); got != want {
				t.Errorf("d = %d, as printed %v: %v, want %v", d, asPrinted, got, want)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	k, rng := extension(8, 18), rand.New(rand.NewPCG(7, 8))
	h, code := randomCode(k, 8, 2, rng)
	for _, config := range []Config{{}, {Erasures: -1, Errors: 4}, {Erasures: 1, Errors: -1}, {Errors: 5}, {Erasures: 5, Errors: 4}} {
		if _, err := NewDecoder(code, config); err == nil {
			t.Errorf("%+v was accepted", config)
		}
	}
	if _, err := NewCode(h.Columns(0, 15)); err == nil {
		t.Error("a formal matrix that is not square was accepted")
	}
	h.Col(3).Copy(h.Col(4))
	if _, err := NewCode(h); !errors.Is(err, ErrSingular) {
		t.Errorf("got %v for a repeated column", err)
	}
}

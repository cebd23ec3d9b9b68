package gabidulin_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/rank"
)

type size struct {
	q       uint64
	m, n, k int
}

func (s size) code(source rand.Source) (*gabidulin.Code, *field.Extension) {
	ext := extension(s.q, s.m)
	return randomCode(ext, s.n, s.k, source), ext
}

func TestMinimumDistanceByBruteForce(t *testing.T) {
	for _, s := range []size{{2, 4, 4, 2}, {2, 5, 4, 2}, {2, 4, 4, 3}, {2, 3, 3, 3}, {3, 3, 3, 2}, {3, 4, 3, 1}, {4, 3, 3, 2}} {
		code, ext := s.code(rand.NewPCG(1, 2))
		least := s.n + 1
		for message := range allVectors(ext, s.k) {
			if !message.IsZero() {
				least = min(least, rank.Weight(code.Encode(message)))
			}
		}
		if least != s.n-s.k+1 {
			t.Errorf("%v: the minimum distance is %d", code, least)
		}
	}
}

// checkEveryCoset decodes one received word with each syndrome. So each error
// within the radius must be found once, and each other coset must be refused.
func checkEveryCoset(t *testing.T, s size, erased int) {
	t.Helper()
	source := rand.NewPCG(1, 2)
	code, ext := s.code(source)
	T, reach := rank.RandomSpace(ext, erased, source), erased+(s.n-s.k-erased)/2
	decoded := 0
	for tail := range allVectors(ext, s.n-s.k) {
		received := code.Encode(ext.RandomVector(s.k, source)).Add(ext.ZeroVector(s.k).Concat(tail))
		message, err := code.DecodeErasures(received, T)
		if errors.Is(err, gabidulin.ErrTooFar) {
			continue
		}
		if err != nil || rank.Support(received.Sub(code.Encode(message))).Sum(T).Dim() > reach {
			t.Fatalf("%v, T = %v: %v gave %v, %v", code, T, received, message, err)
		}
		decoded++
	}
	// An error is any vector in T, plus one of small rank in the m - t other dimensions.
	want := 0
	for r := range reach - erased + 1 {
		want += power(s.q, erased*s.n) * matricesOfRank(s.q, s.m-erased, s.n, r)
	}
	if decoded != want {
		t.Errorf("%v, t = %d: %d cosets decoded, but %d errors are within the radius", code, erased, decoded, want)
	}
}

func power(q uint64, e int) int {
	result := 1
	for range e {
		result *= int(q)
	}
	return result
}

func matricesOfRank(q uint64, rows, cols, r int) int {
	pairs, bases := 1, 1
	for i := range r {
		pairs *= (power(q, rows) - power(q, i)) * (power(q, cols) - power(q, i))
		bases *= power(q, r) - power(q, i)
	}
	return pairs / bases
}

func TestEveryCosetByBruteForce(t *testing.T) {
	for _, s := range []size{{2, 1, 1, 1}, {2, 3, 3, 3}, {2, 3, 3, 2}, {2, 4, 4, 2}, {2, 5, 3, 1}, {2, 4, 4, 1}, {3, 3, 3, 1}, {4, 3, 3, 1}} {
		for erased := range min(s.n-s.k, 2) + 1 {
			checkEveryCoset(t, s, erased)
		}
	}
}

func TestDecodeEveryRank(t *testing.T) {
	eachField(t, func(t *testing.T, ext *field.Extension, random *rand.Rand) {
		for range 4 {
			n := max(1, min(ext.Degree(), 24)-random.IntN(2))
			k := 1 + random.IntN((n+1)/2)
			code := randomCode(ext, n, k, random)
			for r := range n + 1 {
				sent, support := ext.RandomVector(k, random), rank.RandomSpace(ext, r, random)
				received := code.Encode(sent).Add(support.RandomVector(n, random))
				message, err := code.Decode(received)
				switch {
				case r <= code.Radius() && (err != nil || !message.Equal(sent)):
					t.Fatalf("%v, rank %d: got %v, %v", code, r, message, err)
				case err == nil && rank.Distance(received, code.Encode(message)) > code.Radius():
					t.Fatalf("%v, rank %d: got a word past the radius", code, r)
				case r <= n-k:
					T := support.RandomSubspace(max(0, 2*r-(n-k)), random)
					if message, err = code.DecodeErasures(received, T); err != nil || !message.Equal(sent) {
						t.Fatalf("%v, rank %d, t = %d: got %v, %v", code, r, T.Dim(), message, err)
					}
				}
			}
		}
	})
}

func TestMatricesAndDual(t *testing.T) {
	eachField(t, func(t *testing.T, ext *field.Extension, random *rand.Rand) {
		n := min(ext.Degree(), 8)
		for k := 1; k <= n; k++ {
			code, message := randomCode(ext, n, k, random), ext.RandomVector(k, random)
			G, H, word := code.Generator(), code.ParityCheck(), code.Encode(message)
			if !G.Transpose().MulVector(message).Equal(word) || !word.At(n-1).Equal(plainValue(message, code.Points().At(n-1))) {
				t.Errorf("%v: a wrong word", code)
			}
			if H.Rows() != n-k || H.Rank() != n-k || !G.Mul(H.Transpose()).IsZero() {
				t.Errorf("%v: a wrong parity-check matrix", code)
			}
			if dual, err := code.Dual(); (err != nil) != (k == n) || err == nil && !dual.Generator().Equal(H) {
				t.Errorf("%v: the dual is %v, %v", code, dual, err)
			}
		}
	})
}

func TestErrors(t *testing.T) {
	source := rand.NewPCG(1, 2)
	code, ext := size{3, 5, 4, 2}.code(source)
	points, other := code.Points(), extension(3, 6)
	for _, test := range []struct {
		err  error
		want string
	}{
		{second(gabidulin.New(points, 0)), "k = 0 must be from 1 to n = 4"},
		{second(gabidulin.New(points, 5)), "k = 5 must be from 1 to n = 4"},
		{second(gabidulin.New(points.Slice(0, 0), 1)), "n = 0"},
		{second(gabidulin.New(points.Concat(points.Slice(0, 1).Neg()), 2)), "dependent over GF(3): they span a space of dimension 4"},
		{second(gabidulin.New(ext.RandomVector(6, source), 2)), "dependent"},
		{second(gabidulin.New(field.Vector{}, 1)), "no field"},
		{second(code.Decode(ext.ZeroVector(5))), "length 5, not n = 4"},
		{second(code.Decode(other.ZeroVector(4))), "word is not over"},
		{second(code.Decode(field.Vector{})), "word is not over"},
		{second(code.DecodeErasures(points, rank.RandomSpace(other, 1, source))), "erasure is not a space in"},
		{second(code.DecodeErasures(points, rank.RandomSpace(ext, 3, source))), "dimension 3 is more than n - k = 2"},
	} {
		if !strings.Contains(fmt.Sprint(test.err), test.want) || errors.Is(test.err, gabidulin.ErrTooFar) {
			t.Errorf("got %v, want %q", test.err, test.want)
		}
	}
}

func second[T any](_ T, err error) error { return err }

// The sizes are those of the RQC cryptosystem, with errors at the radius.
func BenchmarkDecode(b *testing.B) {
	for _, s := range []size{{2, 127, 113, 3}, {2, 151, 149, 5}, {2, 181, 179, 3}, {2, 127, 113, 57}, {256, 32, 32, 12}, {7, 32, 32, 12}} {
		source := rand.NewPCG(1, 2)
		code, ext := s.code(source)
		received := code.Encode(ext.RandomVector(s.k, source)).Add(rank.RandomVector(ext, s.n, code.Radius(), source))
		b.Run(fmt.Sprintf("q%d-m%d-n%d-k%d", s.q, s.m, s.n, s.k), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				must(code.Decode(received))
			}
		})
	}
}

func TestBugsPanic(t *testing.T) {
	code, ext := size{3, 5, 4, 2}.code(rand.NewPCG(1, 2))
	p, zero := gabidulin.NewPolynomial(code.Points()), gabidulin.NewPolynomial(ext.ZeroVector(2))
	foreign := gabidulin.NewPolynomial(extension(3, 6).ZeroVector(0))
	var unset gabidulin.Polynomial
	for want, calls := range map[string][]func(){
		"division by zero":           {func() { p.DivideLeft(zero) }, func() { p.DivideRight(zero) }},
		"message of length 2, not 4": {func() { code.Encode(code.Points()) }},
		"different fields": {
			func() { p.Add(foreign) }, func() { p.Compose(foreign) }, func() { foreign.DivideRight(p) }, func() { foreign.Evaluate(ext.One()) },
		},
		"a Polynomial is a zero value": {func() { unset.Roots() }, func() { p.Sub(unset) }, func() { unset.Compose(p) }},
		"a Code is nil or a zero value": {
			func() { new(gabidulin.Code).ParityCheck() }, func() { _, _ = (*gabidulin.Code)(nil).Decode(code.Points()) },
		},
	} {
		for i, call := range calls {
			func() {
				defer func() {
					if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
						t.Errorf("call %d: got %s, want %q", i, got, want)
					}
				}()
				call()
			}()
		}
	}
}

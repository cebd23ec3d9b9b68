package scheme

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/lrpc"
	"github.com/ranksign/ranksign/internal/subspace"
)

func testKey(name string, seed byte) *PrivateKey {
	return must(NewPrivateKey(must(ParametersByName(name)), bytes.Repeat([]byte{seed}, SeedSize)))
}

// attemptByTheBook follows the specification's signing steps word for word,
// with none of the decoder's short cuts.
func attemptByTheBook(sk *PrivateKey, s, erasure *gf.Matrix) (Outcome, *gf.Matrix) {
	p, key := sk.public.params, sk.trapdoor
	k, a, r, d, tau := p.ext, p.A(), p.R(), p.D, erasure.RowRange(0, p.C)
	u := key.AInverse.MulVector(s)
	u.Add(key.R.MulVector(tau))
	S := subspace.Sum(subspace.Support(u), subspace.Product(k, subspace.Support(key.F), subspace.Support(erasure)))
	if S.Dim() != r*d {
		return RejectedDimS, nil
	}
	E := S
	for i := range d {
		E = subspace.Intersection(E, subspace.Support(k.Scale(S.Basis(), k.Inv(key.F.Element(i)))))
	}
	switch {
	case E.Dim() != r:
		return RejectedDimE, nil
	case subspace.Product(k, subspace.Support(key.F), E).Dim() != r*d:
		return RejectedDimFE, nil
	case E.Basis().ColRange(0, r).Rank() != r:
		return RejectedNotSystematic, nil
	}
	var products []*gf.Matrix
	for l := range d {
		products = append(products, k.Scale(E.Basis(), key.F.Element(l)))
	}
	coordinates, _ := gf.Stack(products...).Transpose().Solve(u.Transpose())
	tauAndX := []*gf.Matrix{tau}
	for l := range d {
		tauAndX = append(tauAndX, coordinates.RowRange(l*r, (l+1)*r).Transpose().Mul(E.Basis()))
	}
	if !lrpc.CanonicalMatrix(k, key.F, a).MulVector(gf.Stack(tauAndX[1:]...)).Equal(u) {
		panic("x does not solve H x = u")
	}
	e := key.PInverse.Mul(gf.Stack(tauAndX...))
	if subspace.RankWeight(e) != r {
		return RejectedRank, nil
	}
	return Accepted, e
}

func TestEveryOutcomeAgreesWithTheBook(t *testing.T) {
	source, seen := rand.NewPCG(1, 2), map[Outcome]int{}
	// With q = 2 every rejection is common. The first two sets have c < t.
	for _, name := range []string{"n4-q1-d2-t3-c1", "n9-q1-d3-t4-c2", "n8-q1-d2-t2-c2", "n8-q2-d2-t1-c1"} {
		sk := testKey(name, 1)
		at, public := sk.NewAttempt(), sk.public.Matrix()
		for range 400 {
			at.Syndrome.Randomize(source)
			at.Erasure.Randomize(source)
			want, e := attemptByTheBook(sk, at.Syndrome, at.Erasure)
			if got := sk.Try(at); got != want {
				t.Fatalf("%s: %v, want %v", name, got, want)
			}
			if want == Accepted && (!at.ErrorVector().Equal(e) || !public.MulVector(e).Equal(at.Syndrome)) {
				t.Fatalf("%s: wrong error vector", name)
			}
			seen[want]++
		}
	}
	for outcome := Accepted; outcome <= RejectedRank; outcome++ {
		if seen[outcome] == 0 {
			t.Errorf("no attempt ended in %q: %v", outcome, seen)
		}
	}
}

func TestSigningGivesUp(t *testing.T) {
	sk := testKey("n8-q2-d2-t1-c1", 1)
	broken := *sk.trapdoor
	broken.F = gf.Stack(broken.F.Row(0), broken.F.Row(0))
	_, err := must(NewTrapdoorKey(sk.public, &broken, [32]byte{})).Sign(nil, new(Digest))
	if err == nil || !strings.Contains(err.Error(), "attempts") {
		t.Errorf("got %v from a key whose F is a line", err)
	}
}

// An error of lower rank lies in many spaces E, so accepting it would give one
// signature many encodings. No honest signer makes one, so this picks the syndrome.
func TestVerifierDemandsFullRank(t *testing.T) {
	sk, source := testKey("n16-q8", 1), rand.NewPCG(3, 4)
	p := sk.public.params
	for _, c := range []struct {
		name   string
		change func(coordinates *gf.Matrix)
		valid  bool
	}{
		{"full rank", func(*gf.Matrix) {}, true},
		{"full rank only with the last element", func(c *gf.Matrix) { c.RowRange(0, c.Rows()-1).ColRange(2, 3).Clear() }, true},
		{"rank r - 1", func(c *gf.Matrix) { c.ColRange(2, 3).Copy(c.ColRange(4, 5)) }, false},
		{"rank 0", (*gf.Matrix).Clear, false},
	} {
		v, coordinates := p.getVerifier(), p.Field().RandomMatrix(p.Length(), p.R(), source)
		c.change(coordinates)
		v.B.Randomize(source)
		v.C.Copy(coordinates.RowRange(p.A(), p.Length()))
		v.syndrome.Copy(sk.public.Matrix().MulVector(coordinates.Mul(v.basis)))
		if err := v.check(sk.public); (err == nil) != c.valid {
			t.Errorf("%s: got %v", c.name, err)
		}
	}
}

package scheme

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
)

func testKey(name string, seed byte) *PrivateKey {
	return must(NewPrivateKey(must(ParametersByName(name)), bytes.Repeat([]byte{seed}, SeedSize)))
}

func TestCloneSignsAlike(t *testing.T) {
	sk := testKey("n9-q4-d3-t2-c1", 1)
	sign := func(sk *PrivateKey) []byte { return must(sk.Sign(bytes.NewReader(make([]byte, 32)), new(Digest))) }
	expectBytes(t, "signature", sign(sk.Clone()), sign(sk))
}

func TestSigningGivesUp(t *testing.T) {
	sk := testKey("n8-q2-d2-t1-c1", 1)
	sk.secret.timesF.Clear()
	_, err := sk.Sign(nil, new(Digest))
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
		v, coordinates := newVerifier(p), p.Field().RandomMatrix(p.Length(), p.R(), source)
		c.change(coordinates)
		v.B.Randomize(source)
		v.C.Copy(coordinates.RowRange(p.A(), p.Length()))
		e := coordinates.Mul(v.basis)
		sk.public.right.Apply(v.syndrome, e.RowRange(p.A(), p.Length()), p.ext.NewOperatorScratch(p.A(), p.Length()-p.A()))
		v.syndrome.Add(e.RowRange(0, p.A()))
		if err := v.check(sk.public); (err == nil) != c.valid {
			t.Errorf("%s: got %v", c.name, err)
		}
	}
}

package scheme

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/kernel"
	"github.com/ranksign/ranksign/internal/vectors"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func packed(m *gf.Matrix) []byte {
	b := make([]byte, m.PackedSize())
	m.Pack(b)
	return b
}

func expectBytes(t *testing.T, what string, got, want []byte) {
	t.Helper()
	if !bytes.Equal(got, want) {
		t.Errorf("%s:\n got %x\nwant %x", what, got, want)
	}
}

func TestVectors(t *testing.T) {
	// A test run names the tier that it means to cover, so that it cannot fall back unseen.
	if want := os.Getenv("RANKSIGN_TEST_TIER"); want != "" && want != kernel.BestTier().String() {
		t.Fatalf("running on tier %v, want %s", kernel.BestTier(), want)
	}
	for _, v := range vectors.Load(t, "../../testdata/vectors") {
		t.Run(v.Parameters, func(t *testing.T) {
			t.Parallel()
			p := must(ParametersByName(v.Parameters))
			sk, pk := must(NewPrivateKey(p, v.Seed)), must(NewPublicKey(p, v.PublicKey))
			expectBytes(t, "public key", sk.public.Bytes(), v.PublicKey)
			checkSteps(t, sk, &v)
			for _, c := range v.Valid {
				checkValid(t, sk, pk, &c)
			}
			for _, c := range v.Invalid {
				mu := must(pk.Digest(string(c.Context), c.Message))
				if err := pk.Verify(&mu, c.Signature); !errors.Is(err, ErrInvalidSignature) {
					t.Errorf("%s: got %v, want a rejection", c.Why, err)
				}
			}
			if !testing.Short() {
				expectBytes(t, "accumulated", accumulate(p), v.Accumulated)
			}
		})
	}
}

// secretSpace returns F: each multiplier's first row is the element itself.
func secretSpace(sk *PrivateKey) *gf.Matrix {
	p := sk.public.params
	F := p.ext.NewVector(p.D)
	F.Set(0, 0, 1)
	F.RowRange(1, p.D).JoinRows(p.D - 1).Copy(sk.secret.timesF.Row(0))
	return F
}

func checkSteps(t *testing.T, sk *PrivateKey, v *vectors.File) {
	p, first := sk.public.params, v.Valid[0]
	expectBytes(t, "nonce key", sk.secret.nonceKey[:], v.Steps.NonceKey)
	expectBytes(t, "F", packed(secretSpace(sk)), v.Steps.F)
	mu := must(sk.public.Digest(string(first.Context), first.Message))
	expectBytes(t, "mu", mu[:], v.Steps.Mu)
	s := p.ext.NewVector(p.A())
	hashToSyndrome(s, &mu, first.Signature[:SaltSize], make([]byte, s.PackedSize()))
	expectBytes(t, "syndrome", packed(s), v.Steps.Syndrome)
}

func checkValid(t *testing.T, sk *PrivateKey, pk *PublicKey, c *vectors.Case) {
	mu := must(pk.Digest(string(c.Context), c.Message))
	s := newSigner(pk.params)
	copy(s.rnd(), c.Rnd)
	var rejected []string
	signature := must(sk.sign(s, &mu, func(o Outcome) { rejected = append(rejected, o.String()) }))
	expectBytes(t, "signature", signature, c.Signature)
	if !slices.Equal(rejected, c.Rejected) {
		t.Errorf("rejections %q, want %q", rejected, c.Rejected)
	}
	if err := pk.Verify(&mu, c.Signature); err != nil {
		t.Error(err)
	}
	expanded, err := pk.Expand(&mu, must(pk.params.Compact(c.Signature)))
	if err != nil {
		t.Error(err)
	}
	expectBytes(t, "expanded signature", expanded, c.Signature)
}

func accumulate(p *Parameters) []byte {
	return vectors.Accumulate(func(seed, rnd, message []byte) (publicKey, signature []byte) {
		sk := must(NewPrivateKey(p, seed))
		mu := must(sk.public.Digest("", message))
		return sk.public.Bytes(), must(sk.Sign(bytes.NewReader(rnd), &mu))
	})
}

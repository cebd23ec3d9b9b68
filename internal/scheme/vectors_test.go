package scheme

import (
	"bytes"
	"crypto/sha3"
	"encoding/hex"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/kernel"
)

type hexBytes []byte

func (h *hexBytes) UnmarshalText(text []byte) (err error) {
	*h, err = hex.DecodeString(string(text))
	return err
}

type vectorCase struct {
	Why                              string
	Message, Context, Rnd, Signature hexBytes
	Rejected                         []string
}

type vectorFile struct {
	Parameters string
	Seed       hexBytes
	PublicKey  hexBytes `json:"public_key"`
	Steps      struct {
		NonceKey        hexBytes `json:"nonce_key"`
		F, Mu, Syndrome hexBytes
	} `json:"steps_of_first_case"`
	Valid, Invalid []vectorCase
	Accumulated    hexBytes `json:"accumulated_100"`
}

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
	paths := must(filepath.Glob("../../testdata/vectors/*.json"))
	if len(paths) != 9 {
		t.Fatalf("found %d vector files, want 9", len(paths))
	}
	for _, path := range paths {
		var v vectorFile
		if err := json.Unmarshal(must(os.ReadFile(path)), &v); err != nil {
			t.Fatal(err)
		}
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

func checkSteps(t *testing.T, sk *PrivateKey, v *vectorFile) {
	p, first := sk.public.params, v.Valid[0]
	expectBytes(t, "nonce key", sk.nonceKey[:], v.Steps.NonceKey)
	expectBytes(t, "F", packed(sk.trapdoor.F), v.Steps.F)
	mu := must(sk.public.Digest(string(first.Context), first.Message))
	expectBytes(t, "mu", mu[:], v.Steps.Mu)
	s := p.ext.NewVector(p.A())
	hashToSyndrome(s, &mu, first.Signature[:SaltSize], make([]byte, s.PackedSize()))
	expectBytes(t, "syndrome", packed(s), v.Steps.Syndrome)
}

func checkValid(t *testing.T, sk *PrivateKey, pk *PublicKey, c *vectorCase) {
	mu := must(pk.Digest(string(c.Context), c.Message))
	s := sk.getSigner()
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
	source, sum := sha3.NewSHAKE128(), sha3.NewSHAKE128()
	for range 100 {
		var input [96]byte
		source.Read(input[:])
		sk := must(NewPrivateKey(p, input[:32]))
		mu := must(sk.public.Digest("", input[64:]))
		sum.Write(sk.public.encoding)
		sum.Write(must(sk.Sign(bytes.NewReader(input[32:64]), &mu)))
	}
	digest := make([]byte, 32)
	sum.Read(digest)
	return digest
}

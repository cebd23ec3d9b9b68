package ranksign_test

import (
	"fmt"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/circlsign"
	"github.com/ranksign/ranksign/hybrid"
)

func TestParametersTellTheirNumbers(t *testing.T) {
	// n, q, m, d, t, c and r, from the paper's Table 1.
	for p, want := range map[*ranksign.Parameters]string{
		must(ranksign.ParametersByName("n16-q40")): "16 1099511627776 18 2 2 2 6",
		must(ranksign.ParametersByName("n50-q4")):  "50 16 42 5 5 2 7",
		new(ranksign.Parameters):                   "0 0 0 0 0 0 0",
		nil:                                        "0 0 0 0 0 0 0",
	} {
		if got := fmt.Sprint(p.N(), p.Q(), p.M(), p.D(), p.T(), p.C(), p.R()); got != want {
			t.Errorf("%s has %s, want %s", p, got, want)
		}
	}
}

func TestCopiedParametersAreTheSameSet(t *testing.T) {
	p, seed := must(ranksign.ParametersByName("n16-q8")), make([]byte, ranksign.SeedSize)
	copied := new(*p)
	pure, paired := must(ranksign.NewPrivateKey(copied, seed)), must(hybrid.NewPrivateKey(copied, seed))
	public, scheme := must(ranksign.NewPublicKey(copied, pure.PublicKey().Bytes())), circlsign.Hybrid(copied)
	*copied = ranksign.Parameters{}

	if !pure.Equal(must(ranksign.NewPrivateKey(p, seed))) || !paired.Equal(must(hybrid.NewPrivateKey(p, seed))) {
		t.Error("keys of one seed differ")
	}
	if public.Parameters() != p || scheme != circlsign.Hybrid(p) {
		t.Error("the copy stands for another set")
	}
}

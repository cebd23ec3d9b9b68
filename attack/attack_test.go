package attack_test

import (
	"bytes"
	"crypto"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/attack"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
)

var (
	keys     = flag.Int("keys", 3, "attack `N` real and N random keys of each set")
	setNames = flag.String("sets", "", "attack `SET,...` in place of the paper's sets")
)

func sets() (list []*ranksign.Parameters) {
	if *setNames == "" {
		return ranksign.PaperParameters()
	}
	for name := range strings.SplitSeq(*setNames, ",") {
		list = append(list, must(ranksign.ParametersByName(name)))
	}
	return list
}

var message = []byte("the owner never signed this")

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// publicKey returns key number i of a set, parsed from its bytes alone.
func publicKey(p *ranksign.Parameters, i int) *ranksign.PublicKey {
	seed := fmt.Appendf(nil, "%*d", ranksign.SeedSize, i)
	return must(ranksign.NewPublicKey(p, must(ranksign.NewPrivateKey(p, seed)).PublicKey().Bytes()))
}

func defaultSet() *ranksign.Parameters { return must(ranksign.ParametersByName("n16-q8")) }

func TestForgeries(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	for _, p := range sets() {
		var forged, recognized, mistaken int
		for i := range *keys {
			public, random := publicKey(p, i), must(cryptanalysis.RandomPublicKey(p, source))
			if forger, err := attack.RecoverKey(public); err != nil {
				t.Errorf("%s, key %d: %v", p, i, err)
			} else if ranksign.Verify(public, message, must(forger.Sign(source, message, nil)), nil) == nil {
				forged++
			}
			if attack.Distinguish(public) {
				recognized++
			}
			if attack.Distinguish(random) {
				mistaken++
			}
		}
		t.Logf("%-7s of %d keys: %d forged, %d called structured; of %[2]d random keys: %[5]d called structured", p, *keys, forged, recognized, mistaken)
		if forged != *keys || recognized != *keys || mistaken != 0 {
			t.Fail()
		}
	}
}

func TestKeysWithoutATrapdoor(t *testing.T) {
	p := defaultSet()
	for name, test := range map[string]struct {
		key *ranksign.PublicKey
		ran bool
	}{
		"nil":        {nil, false},
		"zero value": {new(ranksign.PublicKey), false},
		"zero bytes": {must(ranksign.NewPublicKey(p, make([]byte, p.PublicKeySize()))), true},
		"random":     {must(cryptanalysis.RandomPublicKey(p, rand.NewPCG(1, 1))), true},
		"one bit off": {func() *ranksign.PublicKey {
			encoding := publicKey(p, 0).Bytes()
			encoding[700] ^= 1
			return must(ranksign.NewPublicKey(p, encoding))
		}(), true},
	} {
		forger, err := attack.RecoverKey(test.key)
		if forger != nil || err == nil || errors.Is(err, attack.ErrNoTrapdoor) != test.ran || !strings.HasPrefix(err.Error(), "attack: ") {
			t.Errorf("%s: got %v, %v", name, forger, err)
		}
		if attack.Distinguish(test.key) {
			t.Errorf("%s: called structured", name)
		}
	}
}

func TestSignerTakesWhatThePrivateKeyTakes(t *testing.T) {
	owner := must(ranksign.NewPrivateKey(defaultSet(), make([]byte, ranksign.SeedSize)))
	forger := must(attack.RecoverKey(owner.PublicKey()))
	context, longest := &ranksign.Options{Context: "release"}, strings.Repeat("x", ranksign.MaxContextSize)
	for _, opts := range []crypto.SignerOpts{
		nil, (*ranksign.Options)(nil), crypto.Hash(0), crypto.SHA256, context,
		&ranksign.Options{Context: longest}, &ranksign.Options{Context: longest + "x"},
	} {
		_, want := owner.Sign(nil, message, opts)
		signature, got := crypto.SignMessage(forger, nil, message, opts)
		if fmt.Sprint(errors.Unwrap(got)) != fmt.Sprint(errors.Unwrap(want)) {
			t.Errorf("options %v: the forger says %v, and the owner %v", opts, got, want)
		}
		if got != nil {
			continue
		}
		own, _ := opts.(*ranksign.Options)
		if err := ranksign.Verify(owner.PublicKey(), message, signature, own); err != nil {
			t.Errorf("options %v: %v", opts, err)
		}
		if ranksign.Verify(owner.PublicKey(), message, signature, &ranksign.Options{Context: "other"}) == nil {
			t.Errorf("options %v: accepted under another context", opts)
		}
	}
	if !owner.PublicKey().Equal(forger.Public()) {
		t.Error("Public is not the attacked key")
	}
	for _, verb := range []string{"%v", "%+v", "%#v", "%x", "%d"} {
		if got := fmt.Sprintf(verb, forger); got != "attack.RecoverKey(n16-q8)" {
			t.Errorf("%s prints %q", verb, got)
		}
	}
}

func TestSignerReadsItsRandomSource(t *testing.T) {
	forger := must(attack.RecoverKey(publicKey(defaultSet(), 0)))
	sign := func(rnd string) ([]byte, error) { return forger.Sign(strings.NewReader(rnd), message, nil) }
	rnd := strings.Repeat("r", 32)
	if !bytes.Equal(must(sign(rnd)), must(sign(rnd+"unread"))) {
		t.Error("the same 32 bytes give two signatures")
	}
	if bytes.Equal(must(forger.Sign(nil, message, nil)), must(forger.Sign(nil, message, nil))) {
		t.Error("a nil source gives one signature twice")
	}
	if _, err := sign(rnd[1:]); err == nil {
		t.Error("31 bytes were enough")
	}
}

func TestConcurrentForgeries(t *testing.T) {
	public := publicKey(defaultSet(), 0)
	shared := must(attack.RecoverKey(public))
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for _, forger := range []crypto.Signer{shared, must(attack.RecoverKey(public)), shared} {
				compact := must(ranksign.Compact(public.Parameters(), must(forger.Sign(nil, message, nil))))
				if _, err := ranksign.Expand(public, message, compact, nil); err != nil {
					t.Error(err)
				}
			}
		})
	}
	group.Wait()
}

func benchmarkSets(b *testing.B, succeeds func(*ranksign.PublicKey) bool) {
	for _, p := range sets() {
		b.Run(p.String(), func(b *testing.B) {
			var victims [4]*ranksign.PublicKey
			for i := range victims {
				victims[i] = publicKey(p, i)
			}
			for i := 0; b.Loop(); i++ {
				if !succeeds(victims[i%len(victims)]) {
					b.Fatal("the attack failed")
				}
			}
		})
	}
}

func BenchmarkDistinguish(b *testing.B) { benchmarkSets(b, attack.Distinguish) }

func BenchmarkRecoverKey(b *testing.B) {
	benchmarkSets(b, func(k *ranksign.PublicKey) bool {
		_, err := attack.RecoverKey(k)
		return err == nil
	})
}

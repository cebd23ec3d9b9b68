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
	"github.com/ranksign/ranksign/textbook"
)

var (
	keys     = flag.Int("keys", 1, "attack `N` real and N random keys of each set")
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

func seed(i int) []byte { return fmt.Appendf(nil, "%*d", ranksign.SeedSize, i) }

// publicKey returns key number i of a set, parsed from its bytes alone.
func publicKey(p *ranksign.Parameters, i int) *ranksign.PublicKey {
	return must(ranksign.NewPublicKey(p, must(ranksign.NewPrivateKey(p, seed(i))).PublicKey().Bytes()))
}

func defaultSet() *ranksign.Parameters { return must(ranksign.ParametersByName("n16-q8")) }

func randomKey(p textbook.Parameters, source rand.Source) *textbook.PublicKey {
	return must(cryptanalysis.RandomKey(p, must(p.Extension()), source))
}

// tally runs try on each key of a set, and demands that it always goes the attack's way.
func tally(t *testing.T, set fmt.Stringer, try func(i int) (forged, recognized, mistaken bool)) {
	t.Helper()
	var counts [3]int
	for i := range *keys {
		forged, recognized, mistaken := try(i)
		for j, happened := range []bool{forged, recognized, mistaken} {
			if happened {
				counts[j]++
			}
		}
	}
	t.Logf("%-7s of %d keys: %d forged, %d called structured; of %[2]d random keys: %[5]d called structured", set, *keys, counts[0], counts[1], counts[2])
	if counts != [3]int{*keys, *keys, 0} {
		t.Fail()
	}
}

func TestForgeries(t *testing.T) {
	source := rand.NewChaCha8([32]byte{})
	for _, p := range sets() {
		tally(t, p, func(i int) (forged, recognized, mistaken bool) {
			public, random := publicKey(p, i), must(randomKey(textbook.ParametersOf(p), source).Standard())
			forger, err := attack.RecoverKey(public)
			forged = err == nil && ranksign.Verify(public, message, must(forger.Sign(source, message, nil)), nil) == nil
			return forged, attack.Distinguish(public), attack.Distinguish(random)
		})
	}
}

func TestTextbookForgeries(t *testing.T) {
	var names []string
	for _, q := range []int{3, 7, 9, 31} {
		for _, form := range []string{"n8-gf%d-d2-t1-c1", "n16-gf%d-d2-t2-c2", "n8-gf%d-d2-t1-c0", "n9-gf%d-d3-t1-c1", "n27-gf%d-d3-t2-c2", "n9-gf%d-d3-t1-c0"} {
			names = append(names, fmt.Sprintf(form, q))
		}
	}
	if *setNames != "" {
		names = strings.Split(*setNames, ",")
	}
	source := rand.NewChaCha8([32]byte{})
	for _, name := range names {
		p := must(textbook.ParametersByName(name))
		tally(t, p, func(i int) (forged, recognized, mistaken bool) {
			public := must(textbook.DeriveKey(p, seed(i))).PublicKey()
			forger, err := attack.RecoverTextbookKey(public)
			forged = err == nil && public.Verify(message, must(forger.Sign(source, message, nil)), nil) == nil
			return forged, attack.DistinguishTextbook(public), attack.DistinguishTextbook(randomKey(p, source))
		})
	}
}

func TestTextbookKeysWithoutATrapdoor(t *testing.T) {
	random := randomKey(must(textbook.ParametersByName("n8-gf7-d2-t1-c1")), rand.NewPCG(1, 1))
	for _, key := range []*textbook.PublicKey{nil, new(textbook.PublicKey), random} {
		forger, err := attack.RecoverTextbookKey(key)
		if forger != nil || err == nil || errors.Is(err, attack.ErrNoTrapdoor) != (key == random) || attack.DistinguishTextbook(key) {
			t.Errorf("got %v, %v", forger, err)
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
		"random":     {must(randomKey(textbook.ParametersOf(p), rand.NewPCG(1, 1)).Standard()), true},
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

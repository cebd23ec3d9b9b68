package cryptanalysis

import (
	"context"
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/ranksign/ranksign/textbook"
)

// A blockedSource stands for a step that takes as long as the test.
type blockedSource struct {
	t      *testing.T
	cancel context.CancelFunc
}

func (s blockedSource) Uint64() uint64 {
	s.cancel()
	<-s.t.Context().Done()
	return rand.Uint64()
}

func TestALongStepDoesNotHoldUpTheContext(t *testing.T) {
	p, _ := textbook.ParametersByName("n8-gf3-d2-t1-c1")
	key, err := textbook.DeriveKey(p, make([]byte, 32))
	if err != nil {
		t.Fatal(err)
	}
	target := NewTarget(key.PublicKey())
	for name, attack := range map[string]func(context.Context, rand.Source) error{
		"a search": func(ctx context.Context, source rand.Source) error {
			_, _, err := Differential.Run(ctx, target, source, nil)
			return err
		},
		"the growth": func(ctx context.Context, source rand.Source) error {
			_, err := target.Growth(ctx, source)
			return err
		},
		"a recovery": func(ctx context.Context, source rand.Source) error {
			_, err := target.heed(ctx, nil, func(r *run) (*textbook.PrivateKey, error) {
				r.source = source
				return r.recoverFrom(r.findLink())
			})
			return err
		},
	} {
		ctx, cancel := context.WithCancel(t.Context())
		if err := attack(ctx, blockedSource{t, cancel}); !errors.Is(err, context.Canceled) {
			t.Errorf("%s returned %v", name, err)
		}
	}
}

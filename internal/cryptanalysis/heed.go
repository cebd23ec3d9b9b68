package cryptanalysis

import (
	"context"
	"sync"

	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/textbook"
)

// heed makes a run that ends as soon as the context does, though one step on a
// large key takes a minute. No call of onStep outlasts it.
func (t *Target) heed(ctx context.Context, onStep func(Step), work func(*run) (*textbook.PrivateKey, error)) (*textbook.PrivateKey, error) {
	var reporting sync.Mutex
	defer func() {
		reporting.Lock()
		defer reporting.Unlock()
		onStep = nil
	}()
	return guess.Heed(ctx, func() (*textbook.PrivateKey, error) {
		return work(t.newRun(ctx, func(step Step) {
			reporting.Lock()
			defer reporting.Unlock()
			if onStep != nil {
				onStep(step)
			}
		}))
	})
}

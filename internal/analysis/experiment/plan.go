// Package experiment measures the claims of the RankSign paper on the real decoder and signer.
//
// Each trial draws from a generator of its own, seeded with the experiment's seed and the trial's
// number. A result therefore depends on neither the number of cores nor the order of the trials.
package experiment

import (
	"context"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
)

// MaxTrials bounds the trials behind one figure.
const MaxTrials = 1_000_000_000

// A Plan says how much to measure, and on which random inputs.
type Plan struct {
	Trials int    `json:"trials"` // for each figure
	Seed   uint64 `json:"seed"`
	// Progress, if not nil, is told of finished trials, from many goroutines.
	Progress func(trials int64) `json:"-"`
}

func (p Plan) validate() error {
	if p.Trials < 1 || p.Trials > MaxTrials {
		return fmt.Errorf("the number of trials must be from 1 to %d", MaxTrials)
	}
	return nil
}

// seed returns the seed of one generator. A series is the trials behind one figure. Its generator
// 0 draws what they all share.
func (p Plan) seed(series, generator int) (seed [32]byte) {
	for i, word := range []uint64{p.Seed, uint64(series), uint64(generator)} {
		binary.LittleEndian.PutUint64(seed[8*i:], word)
	}
	return seed
}

// setUp returns the key of a series, and a generator for whatever else its trials share.
func (p Plan) setUp(series int, s scheme.Shape) (*scheme.PrivateKey, rand.Source, error) {
	params, err := scheme.NewParameters(s)
	if err != nil {
		return nil, nil, err
	}
	seed := p.seed(series, 0)
	key, err := scheme.NewPrivateKey(params, seed[:])
	return key, rand.NewChaCha8(seed), err
}

// A worker runs trials one at a time, and keeps count of what they show.
type worker interface{ trial(rand.Source) }

// runTrials spreads a series over all cores. It returns the workers, whose counts are to be added.
func runTrials[W worker](ctx context.Context, p Plan, series int, newWorker func() W) ([]W, error) {
	// A batch is long enough to keep the cores off the shared counter, and short enough to share out.
	batch := int64(min(1+p.Trials/1024, 256))
	workers := make([]W, min(runtime.GOMAXPROCS(0), p.Trials))
	var claimed atomic.Int64
	var group sync.WaitGroup
	for i := range workers {
		group.Go(func() {
			workers[i] = newWorker()
			source := new(rand.ChaCha8)
			for {
				first := claimed.Add(batch) - batch
				count := min(batch, int64(p.Trials)-first)
				if count <= 0 || ctx.Err() != nil {
					return
				}
				for j := range count {
					source.Seed(p.seed(series, int(1+first+j)))
					workers[i].trial(source)
				}
				if p.Progress != nil {
					p.Progress(count)
				}
			}
		})
	}
	group.Wait()
	return workers, ctx.Err()
}

// randomFullRank returns a uniform matrix of scalars among those of the greatest rank.
func randomFullRank(f *gf.Field, rows, cols int, source rand.Source) *gf.Matrix {
	for {
		if m := f.RandomMatrix(rows, cols, source); m.Rank() == min(rows, cols) {
			return m
		}
	}
}

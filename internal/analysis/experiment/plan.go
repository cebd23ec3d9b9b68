// Package experiment measures the claims of the RankSign paper, on the decoder of package lrpc and
// the signer of package textbook.
//
// Each trial draws from a generator of its own, seeded with the experiment's seed and the trial's
// number. A result therefore depends on neither the number of cores nor the order of the trials.
//
// If its context ends, an experiment returns what it has counted, with the context's error.
package experiment

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ranksign/ranksign/algebra/field"
)

// MaxTrials bounds the trials behind one figure.
const MaxTrials = 1_000_000_000

// A Plan says how much to measure, and on which random inputs.
type Plan struct {
	Trials int    `json:"trials"` // for each figure
	Seed   uint64 `json:"seed"`
	// Progress, if not nil, is told of finished trials, by one goroutine at a time.
	Progress func(trials int64) `json:"-"`
}

func (p Plan) validate() error {
	if p.Trials < 1 || p.Trials > MaxTrials {
		return fmt.Errorf("the number of trials must be from 1 to %d", MaxTrials)
	}
	return nil
}

// A series is the trials behind one figure.
type series struct {
	Plan
	base [32]byte
}

// series takes a name that tells the figure from the plan's others.
func (p Plan) series(name string) series {
	return series{p, sha256.Sum256(fmt.Appendf(nil, "%d %s", p.Seed, name))}
}

// seed starts the generator of a trial. Its first outputs make its seed, so that neighbouring
// trials do not start from neighbouring states.
func (s series) seed(source *rand.PCG, trial int64) {
	source.Seed(binary.LittleEndian.Uint64(s.base[:]), uint64(trial))
	source.Seed(source.Uint64(), source.Uint64())
}

// sharedSource draws what all the trials share.
func (s series) sharedSource() *rand.ChaCha8 { return rand.NewChaCha8(s.base) }

const (
	// A core hands in its counts this often.
	reportInterval = 50 * time.Millisecond
	// An interrupted run waits this long for trials under way, which can take many seconds.
	interruptGrace = 200 * time.Millisecond
)

// counts is a pointer to what trials add to.
type counts[C any] interface {
	*C
	add(*C)
}

// runTrials spreads a series over all cores. It returns the sum of the trials' counts, and how many
// trials are in it: all of them, unless the error is set.
func runTrials[C any, P counts[C]](ctx context.Context, s series, trial func(P, rand.Source)) (total C, done int, err error) {
	type report struct {
		counts C
		trials int
	}
	cores := min(runtime.GOMAXPROCS(0), s.Trials)
	reports, abandoned := make(chan *report), make(chan struct{})
	defer close(abandoned)

	var claimed atomic.Int64
	var workers sync.WaitGroup
	for range cores {
		workers.Go(func() {
			source := new(rand.PCG)
			for more := true; more; {
				r := new(report)
				for start := time.Now(); r.trials == 0 || time.Since(start) < reportInterval; r.trials++ {
					number := claimed.Add(1)
					if more = number <= int64(s.Trials) && ctx.Err() == nil; !more {
						break
					}
					s.seed(source, number)
					trial(&r.counts, source)
				}
				select {
				case reports <- r:
				case <-abandoned:
				}
			}
		})
	}
	go func() {
		workers.Wait()
		close(reports)
	}()

	interrupted, tooLate := ctx.Done(), (<-chan time.Time)(nil)
	for {
		select {
		case <-interrupted:
			interrupted, tooLate = nil, time.After(interruptGrace)
		case <-tooLate:
			return total, done, ctx.Err()
		case r, running := <-reports:
			if !running {
				return total, done, ctx.Err()
			}
			P(&total).add(&r.counts)
			done += r.trials
			if s.Progress != nil {
				s.Progress(int64(r.trials))
			}
		}
	}
}

// Sample says how many trials are behind a figure: the plan's, unless the run was interrupted.
type Sample struct {
	Done int `json:"trials_done"`
}

func (s Sample) isEmpty() bool { return s.Done == 0 }

// measureEach returns a row for each setting, as far as it gets before an error.
func measureEach[S any, R interface{ isEmpty() bool }](settings []S, measure func(S) (R, error)) ([]R, error) {
	var rows []R
	for _, setting := range settings {
		row, err := measure(setting)
		if !row.isEmpty() {
			rows = append(rows, row)
		}
		if err != nil {
			return rows, err
		}
	}
	return rows, nil
}

func newExtension(q uint64, m int) (*field.Extension, error) {
	f, err := field.New(q)
	if err != nil {
		return nil, err
	}
	return f.Extend(m)
}

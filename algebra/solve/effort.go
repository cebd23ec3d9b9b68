package solve

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"sync"
	"sync/atomic"

	"github.com/ranksign/ranksign/algebra/field"
)

// An effort is what one run of a method may use.
type effort struct {
	source rand.Source // for a method that does not search

	key           [32]byte // of the trials' sources, but for the number of the trial
	shard, shards int64    // the shard counts from 0
	limit         int64    // the trials of this shard
	batch         int64    // the trials that a worker takes at a time
	workers       int
	isLowerRank   bool // The run is only a cheap try.

	// report is told how many more trials have been made.
	report func(trials float64)
}

const (
	// patience is the multiple of its mean at which a search gives up. It misses a
	// solution that is as easy to hit as expected once in e^40, and the margin
	// covers a problem that has fewer solutions than are usual for its shape.
	patience = 40
	// briefPatience is for a lower rank, which the stated rank will find if this does not.
	briefPatience = 3
	// leastTrials makes up for the means of tiny fields, which are rough.
	leastTrials = 100

	batchSeconds = 1e-3
)

func newEffort(s step, o Options, report func(float64)) *effort {
	e := &effort{
		shard: int64(o.Shard - 1), shards: int64(o.Shards), batch: 1 + int64(batchSeconds/s.trialSeconds),
		workers: s.workers, isLowerRank: s.isLowerRank, report: report,
	}
	limit := max(patience*s.Trials, leastTrials)
	if s.isLowerRank {
		limit = briefPatience * s.Trials
	}
	e.limit = int64(min(math.Ceil(limit), float64(math.MaxInt64/4/e.shards)))
	binary.LittleEndian.PutUint64(e.key[8:], o.Seed)
	binary.LittleEndian.PutUint32(e.key[16:], uint32(s.Rank))
	copy(e.key[20:], s.Method)
	e.source = rand.NewChaCha8(e.key)
	return e
}

// A trial makes one guess. Its error is errMissed, or else ends the search.
type trial func(source rand.Source) (field.Vector, error)

var errMissed = errors.New("the guess was wrong")

// search makes trials on all workers, each of which gets its own from newTrial. The
// source of a trial depends only on the seed and on its number, and the result is
// that of the first number that does not miss. So no race decides the answer.
func (e *effort) search(ctx context.Context, newTrial func() trial) (field.Vector, error) {
	var (
		taken, end atomic.Int64
		mutex      sync.Mutex
		found      field.Vector
		failure    = fmt.Errorf("%w in %d guesses, which proves nothing", ErrGaveUp, e.limit)
	)
	end.Store(e.limit)
	work := func() {
		try, key, source := newTrial(), e.key, rand.NewChaCha8(e.key)
		for first := taken.Add(e.batch) - e.batch; first < end.Load() && ctx.Err() == nil; first = taken.Add(e.batch) - e.batch {
			i := first
			for ; i < min(first+e.batch, end.Load()) && ctx.Err() == nil; i++ {
				binary.LittleEndian.PutUint64(key[:], uint64(1+i*e.shards+e.shard))
				source.Seed(key)
				if x, err := try(source); !errors.Is(err, errMissed) {
					mutex.Lock()
					if i < end.Load() {
						found, failure = x, err
						end.Store(i)
					}
					mutex.Unlock()
				}
			}
			e.report(float64(i - first))
		}
	}
	var others sync.WaitGroup
	for range e.workers - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
	return found, cmp.Or(ctx.Err(), failure)
}

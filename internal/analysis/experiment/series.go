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
)

// A series is the trials behind one row.
type series struct {
	Plan
	base [32]byte
}

// series takes a name that tells the row's random inputs from those of the plan's other rows.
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
	// A core claims the trials of up to twice this time at once.
	batchTime = 25 * time.Millisecond
	// An interrupted run waits this long for trials under way, which can take many seconds.
	interruptGrace = 200 * time.Millisecond
)

// A trial adds what it saw to the counts.
type trial[C any] func(counts *C, source rand.Source) (failed bool)

// stateless is for a trial that all goroutines can share.
func stateless[C any](run trial[C]) func() trial[C] { return func() trial[C] { return run } }

// A stretch is what some consecutive trials of a shard counted.
type stretch[C Counts[C]] struct {
	Counted[C]
	first int64
	// With UntilFailures a stretch goes no further than a failure, so that the row can end there.
	endsInFailure bool
}

// runTrials spreads a series over all cores, and returns the sum of the trials' counts. Each core
// gets its own function, which may keep scratch.
func runTrials[C Counts[C]](ctx context.Context, s series, newTrial func() trial[C]) (Counted[C], error) {
	stretches, abandoned := make(chan *stretch[C]), make(chan struct{})
	defer close(abandoned)

	c := &crew[C]{series: s, cores: int64(runtime.GOMAXPROCS(0)), stretches: stretches, abandoned: abandoned}
	var workers sync.WaitGroup
	for range c.cores {
		workers.Go(func() { c.work(ctx, newTrial()) })
	}
	go func() {
		workers.Wait()
		close(stretches)
	}()

	sum := ledger[C]{Plan: s.Plan, early: map[int64]*stretch[C]{}}
	interrupted, tooLate := ctx.Done(), (<-chan time.Time)(nil)
	for !sum.isComplete() {
		select {
		case <-interrupted:
			interrupted, tooLate = nil, time.After(interruptGrace)
		case <-tooLate:
			return sum.total, ctx.Err()
		case next, running := <-stretches:
			if !running {
				return sum.total, ctx.Err()
			}
			sum.enter(next)
		}
	}
	return sum.total, nil
}

// A crew is the goroutines that run one series.
type crew[C Counts[C]] struct {
	series
	cores     int64
	claimed   atomic.Int64
	stretches chan<- *stretch[C]
	abandoned <-chan struct{}
}

// work claims batches that grow until they are slow, and shrink towards the end, so that all
// cores finish together.
func (c *crew[C]) work(ctx context.Context, run trial[C]) {
	source, share := new(rand.PCG), c.Share()
	for size := int64(1); ; {
		start, end := time.Now(), c.claimed.Add(size)
		if end-size >= share || !c.runBatch(ctx, run, source, end-size, min(end, share)) {
			return
		}
		if time.Since(start) < batchTime {
			size *= 2
		}
		size = max(min(size, (share-end)/(4*c.cores)), 1)
	}
}

// runBatch hands in the shard's trials from first up to end, and reports whether more are wanted.
func (c *crew[C]) runBatch(ctx context.Context, run trial[C], source *rand.PCG, first, end int64) (more bool) {
	for more = true; more && first < end; {
		part := &stretch[C]{first: first}
		for ; first < end && !part.endsInFailure; first++ {
			if more = ctx.Err() == nil; !more {
				break
			}
			c.seed(source, c.Shard.trial(first))
			part.endsInFailure = run(&part.Counts, source) && c.UntilFailures > 0
			part.Trials++
		}
		select {
		case c.stretches <- part:
		case <-c.abandoned:
			return false
		}
	}
	return more
}

// A ledger adds up stretches. With UntilFailures it takes them in the order of their trials, so
// that where the row ends does not depend on which core was quicker.
type ledger[C Counts[C]] struct {
	Plan
	total              Counted[C]
	failures, reported int64
	early              map[int64]*stretch[C] // by first trial: those that wait for an earlier one
}

func (l *ledger[C]) isComplete() bool {
	return l.total.Trials == l.Share() || l.UntilFailures > 0 && l.failures == l.UntilFailures
}

func (l *ledger[C]) enter(next *stretch[C]) {
	if l.UntilFailures > 0 && next.first != l.total.Trials {
		l.early[next.first] = next
		return
	}
	for ; next != nil && !l.isComplete(); next = l.early[l.total.Trials] {
		delete(l.early, next.first)
		l.total.Add(next.Counted)
		if next.endsInFailure {
			l.failures++
		}
	}
	if l.Progress != nil {
		spared := float64(l.Share()) * (float64(l.failures) / float64(max(l.UntilFailures, 1)))
		done := max(l.total.Trials, int64(spared))
		l.Progress(done - l.reported)
		l.reported = done
	}
}

package solve

import (
	"cmp"
	"context"
	"math"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// A Step is one method at one rank, with its expected cost on this machine.
type Step struct {
	Method Method `json:"method"`
	Rank   int    `json:"rank"`
	// Detail says in a few words what the method would do, or else why it does not apply.
	Detail string `json:"detail"`

	Applies bool    `json:"applies"`
	Seconds float64 `json:"seconds"` // the mean for this shard on all cores, if there is a solution
	Memory  float64 `json:"memory"`  // in bytes
	Trials  float64 `json:"trials"`  // the mean for this shard, or 0 if the method does not guess

	// Either of these keeps Solve from taking the step.
	TooSlow  bool `json:"too_slow"`  // It would take over 30 days.
	TooLarge bool `json:"too_large"` // It would exceed Options.MaxMemory.
}

// InReach reports whether [Solve] would take the step.
func (s Step) InReach() bool { return s.Applies && !s.TooSlow && !s.TooLarge }

const (
	maxSeconds = 30 * 24 * 60 * 60
	// countless stands for any greater figure, as JSON has no infinity.
	countless = 1e300
)

// Plan returns the steps that [Solve] would try, in that order, and after them the
// methods that it would not. It prepares the problem as Solve does, counts that in
// each step's time, and spends a fraction of a second on samples of the work.
func Plan(ctx context.Context, p Problem, options Options) ([]Step, error) {
	list, err := guess.Heed(ctx, func() (list []Step, _ error) {
		start := time.Now()
		t, err := newTask(ctx, p, options)
		if err != nil {
			return nil, err
		}
		t.steps(ctx, func(m method) bool { return m.structural }) // Their tests take time too.
		preparation := time.Since(start).Seconds()
		for _, s := range plan(ctx, t, true) {
			if s.Applies {
				s.Seconds += preparation
			}
			list = append(list, s.Step)
		}
		return list, ctx.Err()
	})
	return list, pkgerr.Wrap("solve", err)
}

// A step is a Step that can be taken.
type step struct {
	Step
	approach
	structural, isLowerRank bool
	trialSeconds            float64 // on one worker
	workers                 int
}

// The plan of a small problem rests on typical speeds. These are the seconds from
// which Solve has them measured: to choose among rivals, and to tell the time.
const (
	worthChoosing = 0.05
	worthTelling  = 0.5
	// rivalry is the factor by which a typical time may be wrong.
	rivalry = 100
)

// plan measures every method if exact is set, and else only what matters to Solve.
func plan(ctx context.Context, t task, exact bool) []step {
	steps := t.steps(ctx, func(method) bool { return true })
	if len(steps) > 0 && (exact || needsMeasuring(steps)) {
		speed, best := sync.OnceValue(func() float64 { return measureSpeed(t.ext.Base()) }), firstSearch(steps)
		for i := range steps {
			if s := &steps[i]; s.Applies && ctx.Err() == nil && (exact || s.Seconds < rivalry*min(best, maxSeconds)) {
				s.measured(ctx, t, speed)
			}
		}
		sortSteps(steps)
	}
	// A structure that the code shows is better tried before any search.
	at := slices.IndexFunc(steps, func(s step) bool { return !s.structural || !s.InReach() })
	if at < 0 {
		return steps
	}
	return slices.Insert(steps, at, lowerRanks(ctx, t, firstSearch(steps))...)
}

// steps prices the methods that the options and the filter allow, cheapest first.
func (t task) steps(ctx context.Context, allowed func(method) bool) (steps []step) {
	for _, m := range methods {
		if wanted := t.method(); !allowed(m) || wanted != Auto && wanted != m.name {
			continue
		}
		s := step{Step: Step{Method: m.name, Rank: t.r}, structural: m.structural}
		if a, reason := m.approach(ctx, t); reason != nil {
			s.Detail = reason.Error()
		} else {
			s.Applies, s.Detail, s.approach = true, a.detail, a
			s.priced(t, a.overhead, a.work/typicalSpeed(t.ext.Base()))
		}
		steps = append(steps, s)
	}
	sortSteps(steps)
	return steps
}

func sortSteps(steps []step) {
	order := func(s step) float64 {
		switch {
		case !s.Applies:
			return math.Inf(1)
		case !s.InReach():
			return math.MaxFloat64
		}
		return s.Seconds
	}
	slices.SortStableFunc(steps, func(a, b step) int { return cmp.Compare(order(a), order(b)) })
}

// priced sets the cost from the seconds that a trial spends on one core, and on all.
func (s *step) priced(t task, serial, parallel float64) {
	s.Trials, s.trialSeconds, s.workers = min(s.trials/float64(t.options.Shards), countless), serial+parallel, 1
	if s.Trials > 2 { // Otherwise a second worker would rather hold up the first.
		s.workers = int(max(1, min(float64(runtime.GOMAXPROCS(0)), s.Trials, float64(t.options.MaxMemory)/s.bytes)))
	}
	s.Seconds = min(max(s.Trials, 1)*(serial/float64(s.workers)+parallel), countless)
	s.Memory = min(math.Ceil(s.bytes*float64(s.workers)), countless)
	s.TooSlow, s.TooLarge = s.Seconds > maxSeconds, s.bytes > float64(t.options.MaxMemory)
}

// measured is priced by the clock.
func (s *step) measured(ctx context.Context, t task, speed func() float64) {
	if s.measure != nil && !s.TooLarge {
		s.priced(t, s.measure(ctx), 0)
	} else {
		s.priced(t, s.overhead, s.work/speed())
	}
}

// firstSearch returns the seconds of the first step in reach that needs no
// structure, or infinity if there is none.
func firstSearch(steps []step) float64 {
	for _, s := range steps {
		if s.InReach() && !s.structural {
			return s.Seconds
		}
	}
	return math.Inf(1)
}

func needsMeasuring(steps []step) bool {
	best := steps[0].Seconds
	hasRival := len(steps) > 1 && steps[1].InReach() && steps[1].Seconds < rivalry*best
	return !steps[0].InReach() || best > worthTelling || best > worthChoosing && hasRival
}

// The lower ranks may take a share of the time of the stated one, and always a moment.
// If that is out of reach they get a second, as the rank may be overstated.
const (
	lowerShare     = 0.2
	lowerMoment    = 0.005
	lowerIfRefused = 1
)

// lowerRanks returns the cheapest step for each lower rank, while they are cheap
// beside the given seconds.
func lowerRanks(ctx context.Context, t task, seconds float64) (steps []step) {
	budget := max(lowerShare*seconds, lowerMoment)
	if math.IsInf(seconds, 1) {
		budget = lowerIfRefused
	}
	stated := t.r
	for t.r = 1; t.r < stated && ctx.Err() == nil && !t.isSettled(); t.r++ {
		choices := t.steps(ctx, func(m method) bool { return !m.structural })
		if len(choices) == 0 || !choices[0].Applies {
			continue
		}
		s := choices[0]
		if budget -= s.Seconds * max(1, min(s.Trials, briefPatience)); budget < 0 || !s.InReach() {
			break
		}
		s.isLowerRank = true
		steps = append(steps, s)
	}
	return steps
}

package cryptanalysis

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"sync"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/textbook"
)

// MaxBudget is the largest [Search.Log2MeanTrials] for which trials can be counted.
const MaxBudget = 48

const (
	// patience is the multiple of the mean at which a search gives up. A typical
	// RankSign key outlasts it with probability e^-20.
	patience = 20

	// maxBatch is the most trials between two reports of progress.
	maxBatch = 256
)

// A Search is one of the paper's attacks, each of which guesses until it is lucky.
type Search struct {
	// Log2MeanTrials returns the logarithm of the mean number of trials.
	Log2MeanTrials func(textbook.Parameters) float64
	// Log2TrialCost, if set, returns the logarithm of the guesses that one trial makes in turn.
	Log2TrialCost func(textbook.Parameters) float64

	start    func(*Target, rand.Source) batch
	notFound error
}

// A Finding is the result of a search. Each search says which fields it sets.
type Finding struct {
	Key            *textbook.PrivateKey
	Word, Syndrome field.Vector
}

// A batch makes up to the given number of trials, and returns how many it made.
// The finding is nil if none was lucky.
type batch func(ctx context.Context, most int64) (*Finding, int64, error)

type batchResult struct {
	found *Finding
	made  int64
}

// Run searches once. It returns the number of trials made, even with an error, and
// passes each batch of them to onTrials, if that is not nil. Once the context is done
// it leaves the last batch behind, uncounted, and source must not be used again.
//
// The time is exponential: check Log2MeanTrials first.
func (s *Search) Run(ctx context.Context, t *Target, source rand.Source, onTrials func(int64)) (*Finding, int64, error) {
	limit := int64(patience * math.Exp2(min(s.Log2MeanTrials(t.params), MaxBudget)))
	try := sync.OnceValue(func() batch { return s.start(t, source) })
	var trials int64
	for trials < limit {
		// Batches start small, since one trial on a large set is slow.
		most := min(trials+1, maxBatch, limit-trials)
		result, err := guess.Heed(ctx, func() (result batchResult, err error) {
			result.found, result.made, err = try()(ctx, most)
			return result, err
		})
		trials += result.made
		if onTrials != nil {
			onTrials(result.made)
		}
		if result.found != nil || err != nil {
			return result.found, trials, err
		}
	}
	return nil, trials, fmt.Errorf("%w in %d trials, which is %d times the mean for a RankSign key", s.notFound, trials, patience)
}

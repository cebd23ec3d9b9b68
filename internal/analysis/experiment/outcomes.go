package experiment

import "github.com/ranksign/ranksign/textbook"

// A tally counts attempts by their outcome. The decoder's outcomes are the first of the signer's.
type tally [textbook.RejectedRank + 1]int64

func (t tally) plus(other tally) tally {
	for outcome, count := range other {
		t[outcome] += count
	}
	return t
}

// addUpTo reports whether some counts, none of them negative, have the given sum.
func addUpTo(sum int64, counts ...int64) bool {
	for _, count := range counts {
		if count < 0 || count > sum {
			return false
		}
		sum -= count
	}
	return sum == 0
}

// Failures counts syndromes by the condition of Definition 5 that they fail.
type Failures struct {
	DimS  int64 `json:"dim_s"`  // (iii)
	DimE  int64 `json:"dim_e"`  // (ii)
	DimFE int64 `json:"dim_fe"` // (i)
}

func (t tally) failures() Failures {
	return Failures{t[textbook.RejectedDimS], t[textbook.RejectedDimE], t[textbook.RejectedDimFE]}
}

// Rejections counts signing attempts by the reason for which they were thrown away.
type Rejections struct {
	Share float64 `json:"share"` // of all attempts
	Failures
	NotSystematic int64 `json:"not_systematic"`
	Rank          int64 `json:"rank_e"`
}

func (t tally) rejections() Rejections {
	var attempts int64
	for _, count := range t {
		attempts += count
	}
	share := float64(attempts-t[textbook.Accepted]) / float64(attempts)
	return Rejections{share, t.failures(), t[textbook.RejectedNotSystematic], t[textbook.RejectedRank]}
}

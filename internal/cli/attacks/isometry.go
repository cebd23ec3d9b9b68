package attacks

import (
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
)

func isometrySearch() *paperSearch {
	return &paperSearch{
		Search: cryptanalysis.Isometry,
		name:   "isometry",
		short:  "Run the paper's attack on the isometry P on a toy set",
		long: `Run the attack on the isometry of the paper's section 5.1: guess how the c random
columns were mixed into L others, take them out, and look for the words of rank d
that this uncovers. It finds a key that signs.

L is the paper's n - k + 3, or more where a random code of that length has such
words too, and at most n. A trial is one guess at P. Its search for the words,
which the paper does not count, is held against the budget too.`,
		toySet:      "n8-q1-d2-t1-c1",
		paperTrials: func(t analysis.Trials) float64 { return t.IsometryGuessing },
		paperRow:    "the paper's q^((n-k+3)c)",
		expectedRow: "expected, for the columns that are needed",
		outcome:     foundKey{},
	}
}

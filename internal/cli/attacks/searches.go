package attacks

import (
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/textbook"
)

// A paperSearch is one of the paper's exponential attacks, as a command.
type paperSearch struct {
	*cryptanalysis.Search
	name, short, long string
	toySet            string
	paperTrials       func(analysis.Trials) float64
	paperRow          string // what the table calls that figure
	expectedRow       string // and ours, with why it differs
	outcome           outcome
	// problem, if set, returns what the search solves, for ranksign solve.
	problem func(*textbook.PublicKey, rand.Source) solve.Problem
}

func paperSearches() []*paperSearch {
	return []*paperSearch{{
		Search: cryptanalysis.Differential,
		name:   "differential",
		short:  "Run the paper's differential support attack on a toy set",
		long: `Run the differential support attack of the paper's appendix B: guess combinations
of the public matrix's columns until one reveals the secret space F. It finds a
key that signs. Where the paper's formula has t, it means the number of random
columns, which is c here.`,
		toySet:      "n8-q2-d2-t1-c1",
		paperTrials: func(t analysis.Trials) float64 { return t.DifferentialSupport },
		paperRow:    "the paper's q^((n-k)(d-1)+c)",
		expectedRow: "expected, since any element of F will do",
		outcome:     foundKey{},
	}, {
		Search: cryptanalysis.Support,
		name:   "support",
		short:  "Run the paper's attack on the secret support on a toy set",
		long: `Run the attack on the support of the paper's section 5.1: guess elements of
GF(q^m) until one is the quotient of two elements of the secret space F. It finds
a key that signs.`,
		toySet:      "n8-gf3-d2-t1-c1",
		paperTrials: func(t analysis.Trials) float64 { return t.SupportGuessing },
		paperRow:    "the paper's q^m",
		expectedRow: "expected, since any quotient in F will do",
		outcome:     foundKey{},
	}, {
		Search: cryptanalysis.Dual,
		name:   "dual",
		short:  "Run the paper's dual attack on a toy set",
		long: `Run the dual attack of the paper's section 5.1: guess supports until a combination
of the public matrix's rows has rank at most d + c, as the secret rows have. It
finds a word, and not a key.`,
		toySet:      "n12-gf3-d2-t2-c2",
		paperTrials: func(t analysis.Trials) float64 { return t.Dual },
		paperRow:    "the paper's, for one word",
		expectedRow: "expected, since any multiple of any row will do",
		outcome:     foundRow{},
		problem:     dualProblem,
	}, {
		Search: cryptanalysis.Direct,
		name:   "direct",
		short:  "Run the paper's direct forgery on a toy set",
		long: `Run the direct attack of the paper's sections 2.3 and 6: draw a syndrome, as a
message's hash would, and guess supports until a word of rank r has it. It finds
one signature, and not a key, and it works as well on a random code.`,
		toySet:      "n12-gf3-d2-t2-c2",
		paperTrials: func(t analysis.Trials) float64 { return t.DirectForgery },
		paperRow:    "the paper's, over the number of solutions",
		expectedRow: "expected, since any multiple of a solution will do",
		outcome:     foundSignature{},
		problem:     directProblem,
	}, isometrySearch()}
}

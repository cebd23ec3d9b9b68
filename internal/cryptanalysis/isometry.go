package cryptanalysis

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/textbook"
)

const (
	// innerPatience is the multiple of the mean for which a trial looks for F. It
	// misses a lucky guess with probability e^-8.
	innerPatience = 8

	// maxCuts bounds the tries at cutting one space down to F.
	maxCuts = 16
)

// Isometry is the attack on the isometry P of section 5.1, and finds a Key. A trial
// guesses L combinations of the columns of H', and is lucky if R takes part in none.
// They then generate a code of length L with words of rank d, which the trial seeks
// as the dual attack would.
//
// The lucky guesses are those inside a space of n dimensions, about one in q^(Lc).
var Isometry = &Search{
	Log2MeanTrials: func(p textbook.Parameters) float64 {
		q, L := p.PublicCode().Q, isometryColumns(p)
		return rank.Log2(rank.Subspaces(q, p.Length(), L)) - rank.Log2(rank.Subspaces(q, p.N, L))
	},
	Log2TrialCost: func(p textbook.Parameters) float64 {
		_, guesses := innerSearch(p)
		return guesses
	},
	start: func(t *Target, source rand.Source) batch {
		return func(ctx context.Context, most int64) (*Finding, int64, error) {
			return t.guessSpaces(func() (rank.Space, bool) {
				mix := t.ext.Base().RandomFullRank(t.params.Length(), isometryColumns(t.params), source)
				return t.shortCode(mix).secretSpace(ctx, source)
			})(ctx, most)
		}
	},
	notFound: ErrNoTrapdoor,
}

// isometryColumns returns L, the number of columns that the attack frees of R. The
// paper takes a + 3, but for d > 2 a random code that short mostly has words of rank
// d too, which hide the secret ones. So L grows until it has none. Only n columns
// can be freed, and that many are always enough.
func isometryColumns(p textbook.Parameters) int {
	// A word of a code of dimension a is an error of one of dimension a - 1.
	code := p.PublicCode()
	code.N, code.K = min(p.A()+3, p.N), p.A()-1
	for code.N < p.N && code.Log2Solutions(p.D) >= 0 {
		code.N++
	}
	return code.N
}

// innerSearch returns the dimension of the spaces that one trial guesses, in the hope
// that one includes a multiple of F, and the logarithm of their number.
func innerSearch(p textbook.Parameters) (dimension int, guesses float64) {
	m, L := p.M(), isometryColumns(p)
	dimension = max(m*(L-p.A())/L, p.D)
	return dimension, math.Log2(innerPatience) + log2Wait(log2RankAtMost(p.Q, m, p.D*(m-dimension), m-1))
}

// A shortCode is the code that some combinations of the columns of H' generate.
type shortCode struct {
	*Target
	length int
	// words holds a basis of the code over GF(q), as one row of scalars for each element.
	// Word im + j is X^j times row i.
	words field.Matrix
}

func (t *Target) shortCode(mix field.Matrix) shortCode {
	rows, powers := t.matrix.MulScalars(mix), t.ext.VectorOf(t.ext.Base().Identity(t.params.M()))
	words := t.ext.ZeroVector(0)
	for i := range rows.Rows() {
		for _, power := range powers.Elements() {
			words = words.Concat(rows.Row(i).Scale(power))
		}
	}
	return shortCode{t, mix.Cols(), words.Coefficients()}
}

// secretSpace looks for a space of dimension d that holds a whole basis of the code.
// One light word would not do: a wrong guess often leaves a few.
func (c shortCode) secretSpace(ctx context.Context, source rand.Source) (rank.Space, bool) {
	dimension, guesses := innerSearch(c.params)
	for left := math.Exp2(guesses); left > 0 && ctx.Err() == nil; left-- {
		space, ok := c.basisWithin(rank.RandomSpace(c.ext, dimension, source))
		// Other words that happen to lie in the guess widen the space.
		for cuts := 0; ok && space.Dim() > c.params.D && cuts < maxCuts; cuts++ {
			if smaller, ok := c.basisWithin(space.RandomSubspace(space.Dim()-1, source)); ok {
				space = smaller
			}
		}
		if ok && space.Dim() == c.params.D {
			return space, true
		}
	}
	return rank.Space{}, false
}

// basisWithin reports whether the words with all their elements in a space generate
// the code, and returns the span of those elements.
func (c shortCode) basisWithin(space rank.Space) (rank.Space, bool) {
	a, m := c.params.A(), c.params.M()
	outside := c.words.Mul(space.Basis().Coefficients().Kernel().Transpose())
	found := dependencies(outside.Reshape(a*m, c.length*outside.Cols()))
	if found.Rows() < a || c.ext.VectorOf(found.Reshape(found.Rows()*a, m)).Reshape(found.Rows(), a).Rank() < a {
		return rank.Space{}, false
	}
	elements := found.Mul(c.words.Reshape(a*m, c.length*m)).Reshape(found.Rows()*c.length, m)
	return rank.Support(c.ext.VectorOf(elements)), true
}

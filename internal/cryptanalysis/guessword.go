package cryptanalysis

import (
	"context"
	"errors"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/guess"
	"github.com/ranksign/ranksign/textbook"
)

// Dual is the dual attack of section 5.1. It guesses a space V that may hold the
// support of a combination of the rows of H', and finds a Word of rank at most
// d + c among those combinations.
//
// Such a word is z y (R | H) P, for an element z and a vector y of a scalars. So
// the guess is lucky if some z has zF inside V, and then some y has z y R there too.
var Dual = &Search{
	Log2MeanTrials: func(p textbook.Parameters) float64 {
		m := p.M()
		outside := m - guess.Dimension(m, p.Length(), p.Length()-p.A(), p.D+p.C)
		anyRow := log2RankAtMost(p.Q, p.A(), p.C*outside, p.A()-1)
		return log2Wait(log2AnySolution(p.Q, m, p.D*outside, anyRow))
	},
	start: func(t *Target, source rand.Source) batch {
		checks := t.matrix.Kernel()
		return func(ctx context.Context, most int64) (*Finding, int64, error) {
			word, made, err := rank.FindWord(ctx, checks, t.params.D+t.params.C, most, source)
			if err != nil {
				return nil, made, unlessNotFound(err)
			}
			return &Finding{Word: word}, made, nil
		}
	},
	notFound: ErrNoWord,
}

// Direct is the direct attack on a signature, of sections 2.3 and 6. It draws a
// Syndrome, as the hash of a message would, and guesses supports until it finds a
// Word of rank r with that syndrome. It uses nothing of the key's structure.
//
// The words with any multiple of that syndrome obey a - 1 checks. The guess is
// lucky if one of them lies in it and has rank r.
var Direct = &Search{
	Log2MeanTrials: func(p textbook.Parameters) float64 {
		if !p.NeedsTrapdoor() {
			return 0 // Any solution on a columns is light enough.
		}
		dimension := guess.Dimension(p.M(), p.Length(), p.A()-1, p.R())
		light := log2RankAtMost(p.Q, p.Length(), dimension, p.R())
		return log2Wait(log2AnySolution(p.Q, p.Length()*dimension, p.M()*(p.A()-1), light))
	},
	start: func(t *Target, source rand.Source) batch {
		return func(ctx context.Context, most int64) (*Finding, int64, error) {
			// A forger may change the salt at will, and so is never stuck with a bad syndrome.
			syndrome := t.ext.RandomVector(t.params.A(), source)
			if t.params.R() > t.params.A() { // Decode would stop at a word of rank n - k, which is too low.
				word, err := rank.Approximate(t.matrix, syndrome, t.params.R(), source)
				if err != nil {
					return nil, 1, unlessNotFound(err)
				}
				return &Finding{Word: word, Syndrome: syndrome}, 1, nil
			}
			word, made, err := rank.Decode(ctx, t.matrix, syndrome, t.params.R(), most, source)
			if err != nil || rank.Weight(word) < t.params.R() { // A verifier refuses a rank below r too.
				return nil, made, unlessNotFound(err)
			}
			return &Finding{Word: word, Syndrome: syndrome}, made, nil
		}
	},
	notFound: ErrNoWord,
}

func unlessNotFound(err error) error {
	if errors.Is(err, rank.ErrNotFound) {
		return nil
	}
	return err
}

package engine

import (
	"context"
	"time"

	"github.com/ranksign/ranksign/internal/cryptanalysis"
	"github.com/ranksign/ranksign/internal/exchange"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/textbook"
)

// An attackStep is a finished step of the key recovery, in words for a newcomer.
type attackStep struct {
	stepWords
	Dimensions   []dimension `json:"dimensions"`
	Milliseconds float64     `json:"milliseconds"`
}

type stepWords struct {
	Title    string `json:"title"`
	Sentence string `json:"sentence"`
}

type dimension struct {
	Name  string `json:"name"`
	Value int    `json:"value"`
}

// wordsOfStep has an entry for each name of a [cryptanalysis.Step].
var wordsOfStep = map[string]stepWords{
	"relations": {"Find relations",
		"Elimination finds the relations among the rows of a few Frobenius images of H'."},
	"dependencies": {"Compare them",
		"A relation has one block of coefficients for each image. The first blocks are too many to be independent."},
	"factors": {"Test for structure",
		"In a RankSign key the second blocks depend on one another just as the first do, up to some factors."},
	"map":  {"Build a map", "That link between the blocks gives a map which acts on the secret rows as taking an image does."},
	"norm": {"Scale the map", "With the right factor, applying the map m times changes nothing."},
	"support": {"Find the secret space F",
		"The vectors that the map fixes give rows of low rank. What their spans have in common is F, up to a factor."},
	"trapdoor":  {"Rebuild the private key", "Once F is known, linear algebra gives A, R and P with H' = A (R | H) P."},
	"signature": {"Try it", "The new private key makes a signature, and the public key accepts it."},
	"search":    {"Guess the secret space F", "This toy set has too few Frobenius images, but it is small enough to search."},
}

func stepOf(s cryptanalysis.Step) attackStep {
	step := attackStep{stepWords: wordsOfStep[s.Name], Milliseconds: milliseconds(s.Elapsed)}
	for _, d := range s.Dimensions {
		step.Dimensions = append(step.Dimensions, dimension(d))
	}
	return step
}

func milliseconds(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

// A recovery is how an attack ended: with Unmasked, or with a Failure.
type recovery struct {
	Milliseconds float64              `json:"milliseconds"`
	Unmasked     [][]exchange.Element `json:"unmasked,omitempty"` // the (R | H) of the recovered key
	Failure      string               `json:"failure,omitempty"`
}

// A brokenKey is a victim, and the private key that the attack found for it.
type brokenKey struct {
	name victimName
	*victim
	forger *textbook.PrivateKey
}

type victimName struct {
	set    string
	seed   seed
	target target
}

func (r *request) victimName() victimName { return victimName{r.Set, r.Seed, r.Target} }

func (e *Engine) attack(r *request, onStep func(attackStep)) (*recovery, error) {
	v, err := r.victim()
	if err != nil {
		return nil, err
	}
	start := time.Now()
	// The page cancels by ending the worker, so the context never needs to.
	forger, err := cryptanalysis.NewTarget(v.key).Recover(context.Background(), func(s cryptanalysis.Step) { onStep(stepOf(s)) })
	result := &recovery{Milliseconds: milliseconds(time.Since(start))}
	switch {
	case cryptanalysis.Failed(err):
		result.Failure = pkgerr.Cause(err).Error()
	case err != nil:
		return nil, err
	default:
		e.broken = &brokenKey{r.victimName(), v, forger}
		trapdoor := forger.Trapdoor()
		result.Unmasked = exchange.Matrix(trapdoor.R.Beside(trapdoor.H))
	}
	return result, nil
}

package engine

import (
	"slices"

	"github.com/ranksign/ranksign/internal/explain"
)

// A lesson is the steps of an explanation as a newcomer should meet them: each
// with its reason, and the rejected attempts only after a signature has been seen.
type lesson struct {
	Q     uint64       `json:"q"`
	M     int          `json:"m"`
	Steps []lessonStep `json:"steps"`
}

type lessonStep struct {
	explain.Step
	Why string `json:"why"`
}

// whyOfStep has an entry for each title of an [explain.Step]. The page shows it
// before the step's own sentence, so it defines that sentence's new words.
var whyOfStep = map[string]string{
	"Build the small field": "Scalars must be able to divide, which makes them a field, written GF(q) if there are q. " +
		"Remainders will do only if q is a prime.",
	"Build the large field": "Elements must multiply and divide too, which makes them a field, written GF and then its size. " +
		"A fixed polynomial G folds each product back to the length of an element.",
	"Choose the secret space F": "The trapdoor is a secret that makes the hard problem easy for its owner. " +
		"Here it is a small space of elements, which only the signer knows.",
	"Build the secret matrix H": "To decode is to find the vector of low rank behind a syndrome. " +
		"If H has its entries in F, a syndrome holds only products of F with that vector's support, and so gives it away.",
	"Add random columns": "Anyone who saw H could read F off it, so three steps now disguise it. " +
		"This one makes the telltale rows of low rank harder to find.",
	"Mix the columns": "The random columns hide nothing while everyone can see which they are. " +
		"The mix must keep ranks, so that the signer can undo it.",
	"Mix the rows, and publish": "The entries still span only a few dimensions. " +
		"Multiplying by elements spreads them over the whole field, so that the public key looks like any other matrix.",
	"Choose a salt and an erasure space": "Hardly any syndrome can be decoded unaided. Choosing part of the support, the erasure space, " +
		"makes nearly all work. The salt is random bytes, which allow another try.",
	"Hash the message": "A hash turns any text into numbers that look random and that nobody can steer. " +
		"So each message sets a new puzzle, and a solution of it is a signature.",
	"Unmask the syndrome": "The puzzle is set for the public H', but the trapdoor works only on the secret H. " +
		"The vector that solves a puzzle is called its error.",
	"Span the syndrome's space": "Each element of s' is a sum of products of F with the unknown support E. " +
		"With enough of them, their span is the whole space of those products.",
	"Divide by F": "This is the trapdoor at work. An attacker must guess the support, " +
		"but the signer knows one factor of all the products in S, and divides it out.",
	"Multiply back":       "A support that is too small would leave the next step with no solution, so the signer checks it first.",
	"Solve for the error": "Once the support is known, only linear algebra is left, just as after a right guess in part 2.",
	"Undo P":              "The vector x solves the secret puzzle. The verifier needs a solution of the public one, whose columns were mixed.",
	"Check the rank": "Anyone can hit the syndrome with a vector of high rank. " +
		"Only the low rank is meant to show that the signer had the trapdoor.",
	"Check the syndrome": "Anyone can write down a vector of low rank. Only its syndrome ties it to this message and to this key.",
	"Reject an attempt": "Before the attempt that you followed, the signer threw this one away. " +
		"Random elements are dependent by a chance of about 1/q, and then a space has the wrong size.",
}

func teach(r *request) (*lesson, error) {
	p, err := r.studySet()
	if err != nil {
		return nil, err
	}
	explanation, err := explain.Run(p, uint64(r.Seed), r.Message)
	if err != nil {
		return nil, err
	}
	var story, rejected []lessonStep
	for _, step := range explanation.Steps {
		list := &story
		if step.Rejected != "" {
			list = &rejected
		}
		*list = append(*list, lessonStep{step, whyOfStep[step.Title]})
	}
	return &lesson{p.Q, p.M(), slices.Concat(story, rejected)}, nil
}

package solve

import (
	"context"

	"github.com/ranksign/ranksign/algebra/field"
)

// A Method is one way to solve a problem.
type Method string

// The methods, by the names that the command gives them.
const (
	// Auto takes the method that is expected to be quickest, and then the next if that gives up.
	Auto Method = "auto"
	// Linear is plain linear algebra, for a rank so high or so low that it needs no search.
	Linear Method = "linear"
	// LRPC is the decoder of package lrpc, for a parity-check matrix whose entries span few dimensions.
	LRPC Method = "lrpc"
	// Support guesses a space that includes the support of the error, as rank.Decode does.
	Support Method = "support"
	// Minors is the MaxMinors attack of Bardet et al., of 2020: one large linear system,
	// or a smaller one for each guess of some zeros.
	Minors Method = "minors"
	// Annulator solves for a linearized polynomial that kills the error. It needs n >= (r+1)(k+1) - 1.
	Annulator Method = "annulator"
	// Overbeck decodes a Gabidulin code, plain or masked as in the GPT cryptosystem.
	Overbeck Method = "overbeck"
	// LevyPerret is the paper's algebraic attack: quadratic equations, solved with a
	// Gröbner basis. It runs the program Singular, which must be on the PATH.
	LevyPerret Method = "levy-perret"
)

// A method says whether it applies to a task, what it will cost, and runs.
type method struct {
	name Method
	// approach must be quick. Its error says why the method does not apply, as a clause in lower case.
	approach func(ctx context.Context, t task) (approach, error)
	// structural is set for a method that uses a structure of the code, and finds lower
	// ranks as it goes. The others are also offered the task with each lower rank.
	structural bool
}

var methods = []method{
	{name: Linear, approach: linear},
	{name: LRPC, approach: lowRankChecks, structural: true},
	{name: Support, approach: support},
	{name: Minors, approach: minors},
	{name: Annulator, approach: annulator},
	{name: Overbeck, approach: overbeck, structural: true},
	{name: LevyPerret, approach: levyPerret},
}

// Methods returns [Auto] and then all the others.
func Methods() []Method {
	names := []Method{Auto}
	for _, m := range methods {
		names = append(names, m.name)
	}
	return names
}

// An approach is what a method would do for one task.
type approach struct {
	detail string  // a few words for the plan, such as "3060 unknowns"
	work   float64 // the products of scalars in one trial, at the speed of a large elimination
	bytes  float64 // the memory of one trial
	// overhead is the typical seconds of one trial beside that work.
	overhead float64

	// trials is the mean number of trials of a method that guesses, and 0 for any other.
	trials float64
	// measure, if set, returns the seconds of one trial on one core, and overrules work.
	measure func(ctx context.Context) float64

	// run returns an e, which Solve checks. Its error is the context's, or wraps
	// ErrNoSolution if it has shown that there is none, or else wraps ErrGaveUp.
	run func(ctx context.Context, e *effort) (field.Vector, error)
}

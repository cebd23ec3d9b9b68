package solve_test

import (
	"flag"
	"testing"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/internal/planted"
)

var withSingular = flag.Bool("singular", false, "test Levy-Perret, which needs Singular")

func shape(tb testing.TB, q uint64, m, n, k, r int) planted.Shape {
	tb.Helper()
	s, err := planted.NewShape(q, m, n, k, r)
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

func checkAnswer(t *testing.T, p solve.Problem, answer solve.Answer) {
	t.Helper()
	e := answer.Error
	if answer.Rank != rank.Weight(e) || answer.Rank > p.Rank || p.AsksForWord() && e.IsZero() {
		t.Errorf("the answer has rank %d and claims %d, for a problem of rank %d", rank.Weight(e), answer.Rank, p.Rank)
	}
	var ok bool
	switch {
	case p.Syndrome.Extension() != nil:
		ok = p.ParityCheck.MulVector(e).Equal(p.Syndrome)
	case p.ParityCheck.Extension() != nil:
		ok = p.ParityCheck.MulVector(e).IsZero()
	case p.Received.Extension() != nil:
		ok = p.Generator.Transpose().MulVector(answer.Message).Add(e).Equal(p.Received)
	default:
		ok = p.Generator.Transpose().MulVector(answer.Message).Equal(e)
	}
	if !ok {
		t.Errorf("%v is no solution", e)
	}
}

package solve_test

import (
	"context"
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
)

func ExampleSolve() {
	f, _ := field.New(2)
	k, _ := f.Extend(41)
	source := rand.NewPCG(1, 2)
	H, hidden := k.RandomMatrix(14, 24, source), rank.RandomVector(k, 24, 4, source)

	problem := solve.Problem{ParityCheck: H, Syndrome: H.MulVector(hidden), Rank: 4}
	answer, err := solve.Solve(context.Background(), problem, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(answer.Error.Equal(hidden), answer.Rank, answer.Method)
	// Output: true 4 minors
}

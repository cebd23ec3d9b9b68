package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/planted"
	"github.com/ranksign/ranksign/tools/internal/command"
)

// solveRows set the whole command against a peer's elimination alone, of a matrix as
// large as the MaxMinors system before puncturing.
func solveRows() []row {
	return []row{
		{
			name: "`solve` a word, (256, 18, 18, 8, 4); the peer eliminates 3060 square", peer: "M4RIE", target: 2,
			prepare: solving("--q 256 --m 18 --n 18 --k 8 --r 4 --kind word", matrices{"rank", 256, 3060}),
		},
		{
			name: "`solve` (2, 41, 24, 10, 4); the peer eliminates 10626 square", peer: "M4RI", target: 3,
			prepare: solving("--q 2 --m 41 --n 24 --k 10 --r 4", matrices{"rank", 2, 10626}),
		},
		{name: "One guess of `solve` at (2, 15, 15, 7, 5)", peer: "Ed25519", target: 5, prepare: guessing},
	}
}

// solving times two processes: one makes an instance, and the other solves it.
func solving(shape string, rival matrices) func() (work, error) {
	return func() (work, error) {
		ranksign, err := command.Build()
		if err == nil {
			err = os.Setenv("GOMAXPROCS", "1")
		}
		if err != nil {
			return work{}, err
		}
		w, err := rival.prepare()
		w.run = func(i int) error {
			instance, _, err := ranksign.Run(fmt.Sprintf("instance %s --seed %d", shape, i), nil)
			if err == nil {
				_, _, err = ranksign.Run("solve -", instance)
			}
			return err
		}
		return w, err
	}
}

// guessing times rank.Decode, which has the same guesser and can be held to a number of guesses.
func guessing() (work, error) {
	const guesses = 2000
	shape, err := planted.NewShape(2, 15, 15, 7, 5)
	if err != nil {
		return work{}, err
	}
	instance, err := shape.Random(newSource())
	p := instance.Problem
	return work{operations: guesses, run: func(i int) error {
		source := rand.NewPCG(uint64(i), 0)
		for left := int64(guesses); left > 0; { // A lucky guess ends a call early.
			_, made, err := rank.Decode(context.Background(), p.ParityCheck, p.Syndrome, p.Rank, left, source)
			if left -= made; made == 0 {
				return err
			}
		}
		return nil
	}}, err
}

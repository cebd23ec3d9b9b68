package engine

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/paramset"
)

// The size of the toy on which the page opens. Linear algebra reaches rank 2, and
// a rank of 1 takes some hundreds of guesses.
const toyQ, toyM, toyN, toyChecks, toyRank = 7, 4, 4, 2, 1

// A toy is a puzzle: find an e of rank toyRank with He = s. It is the same for all visitors.
type toy struct {
	k *field.Extension
	H field.ExtMatrix
	s field.Vector
}

func newToy() (*toy, error) {
	f, err := field.New(toyQ)
	if err != nil {
		return nil, err
	}
	k, err := f.Extend(toyM)
	if err != nil {
		return nil, err
	}
	source := paramset.SeededSource(1, "toy")
	H := k.RandomMatrix(toyChecks, toyN, source)
	return &toy{k, H, H.MulVector(rank.RandomVector(k, toyN, toyRank, source))}, nil
}

// A position is the visitor's vector after a move, and all that the page says of it.
type position struct {
	Q        uint64       `json:"q"`
	Vector   field.Vector `json:"vector"`
	Elements []string     `json:"elements"`
	Rank     int          `json:"rank"`
	// Combinations has null for an element that adds a dimension. For any other
	// it has the factors that make it from the elements before.
	Combinations [][]field.Scalar `json:"combinations"`

	H        field.ExtMatrix `json:"H"`
	Target   field.Vector    `json:"target"`
	Syndrome field.Vector    `json:"syndrome"`
	Wanted   int             `json:"wanted_rank"`
	Hits     bool            `json:"hits"`
	// Guesses counts the supports that the move tried, and Supports all that there are.
	Guesses  int   `json:"guesses"`
	Supports int64 `json:"supports"`
}

func play(r *request) (*position, error) {
	t, err := newToy()
	if err != nil {
		return nil, err
	}
	coefficients, err := t.k.Base().Matrix(r.Vector...)
	if err != nil || coefficients.Rows() != toyN || coefficients.Cols() != toyM {
		return nil, fmt.Errorf("the vector must be %d rows of %d scalars below %d", toyN, toyM, toyQ)
	}
	e, guesses, err := t.move(r.Move, t.k.VectorOf(coefficients), paramset.SeededSource(uint64(r.Seed), "move"))
	if err != nil {
		return nil, err
	}
	syndrome := t.H.MulVector(e)
	p := &position{
		Q: toyQ, Vector: e, Rank: rank.Weight(e), Combinations: combinations(e),
		H: t.H, Target: t.s, Syndrome: syndrome, Wanted: toyRank, Hits: syndrome.Equal(t.s),
		Guesses: guesses, Supports: rank.Subspaces(big.NewInt(toyQ), toyM, toyRank).Int64(),
	}
	for _, x := range e.Elements() {
		terms := strings.Split(x.String(), " + ")
		slices.Reverse(terms) // to match the squares, where the constant is first
		p.Elements = append(p.Elements, strings.Join(terms, " + "))
	}
	return p, nil
}

// move returns the vector that takes e's place, and how many supports were guessed for it.
func (t *toy) move(name string, e field.Vector, source rand.Source) (field.Vector, int, error) {
	switch name {
	case "":
		return e, 0, nil
	case "rank 1":
		return rank.RandomVector(t.k, toyN, 1, source), 0, nil
	case "rank 2":
		return rank.RandomVector(t.k, toyN, 2, source), 0, nil
	case "random":
		return t.k.RandomVector(toyN, source), 0, nil
	case "scale":
		return e.Scale(rank.RandomVector(t.k, 1, 1, source).At(0)), 0, nil
	case "solve":
		x, err := t.H.Solve(t.s.Reshape(toyChecks, 1))
		return x.Entries(), 0, err
	case "guess":
		x, _, err := t.guess(source)
		return x, 1, err
	case "search":
		for guesses := 1; ; guesses++ {
			if x, hits, err := t.guess(source); hits || err != nil {
				return x, guesses, err
			}
		}
	}
	return e, 0, fmt.Errorf("unknown move %.20q", name)
}

// guess draws a support, and returns a vector in it that hits s, or else the one
// that meets the first equation, to show how near such a guess comes.
func (t *toy) guess(source rand.Source) (e field.Vector, hits bool, err error) {
	E := rank.RandomSpace(t.k, toyRank, source)
	if e, err = rank.SolveInSupport(t.H, t.s, E, source); !errors.Is(err, rank.ErrNotFound) {
		return e, err == nil, err
	}
	if e, err = rank.SolveInSupport(t.H.PickRows(0), t.s.Slice(0, 1), E, source); errors.Is(err, rank.ErrNotFound) {
		return E.RandomVector(toyN, source), false, nil
	}
	return e, false, err
}

// combinations reads each dependent element off the echelon form of the elements as columns.
func combinations(e field.Vector) [][]field.Scalar {
	reduced, independent := e.Coefficients().Transpose().Echelon()
	all := make([][]field.Scalar, e.Len())
	for i := range all {
		if slices.Contains(independent, i) {
			continue
		}
		all[i] = make([]field.Scalar, e.Len())
		for row, earlier := range independent {
			all[i][earlier] = reduced.At(row, i)
		}
	}
	return all
}

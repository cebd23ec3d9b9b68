package rank

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/guess"
)

// ErrNotFound is wrapped by the error of a solver that has run and found no vector.
var ErrNotFound = errors.New("rank: found no vector")

// maxSystem is the most unknowns, and the most equations, in a system over GF(q).
const maxSystem = 1 << 13

// SolveInSupport returns a vector x with Hx = syndrome whose elements all lie in
// E. It is uniform among such vectors; if there is none, the error wraps
// [ErrNotFound].
//
// It solves a linear system over GF(q), with an unknown for each column of H and
// dimension of E, and m equations for each row of H. It refuses more than 8192
// of either.
func SolveInSupport(H field.ExtMatrix, syndrome field.Vector, E Space, source rand.Source) (field.Vector, error) {
	mustBeSyndrome(H, syndrome)
	if err := checkSystem(H, E.Dim()); err != nil {
		return field.Vector{}, err
	}
	system := expand(H.Transpose(), E)

	// Solve sets free unknowns to zero, which would lower the weight. So correct a random start.
	start := system.Field().RandomMatrix(system.Cols(), 1, source)
	target := syndrome.Coefficients().Reshape(system.Rows(), 1)
	correction, err := system.Solve(target.Sub(system.Mul(start)))
	if err != nil {
		return field.Vector{}, fmt.Errorf("%w with that syndrome in a space of dimension %d", ErrNotFound, E.Dim())
	}
	return assemble(start.Add(correction), H.Cols(), E), nil
}

// Approximate is the solver of the paper's Proposition 3. It guesses one support
// of dimension r, and returns a vector x of weight exactly r with Hx = syndrome,
// or an error that wraps [ErrNotFound].
//
// The paper's guess needs r >= m(n-k)/n. If m > n, a lower r may still reach n - k.
// Then Approximate guesses the elements of an information set, within r - (n-k)
// dimensions, and solves for the n - k others.
//
// For a random H a call succeeds with good probability where [Dimensions.Easy]
// holds, and almost never below. The limits of [SolveInSupport] apply to a guess
// of a support.
func Approximate(H field.ExtMatrix, syndrome field.Vector, r int, source rand.Source) (field.Vector, error) {
	if err := checkWeight(H, r); err != nil {
		return field.Vector{}, err
	}
	x, err := approximate(H, syndrome, r, source)
	if err == nil && Weight(x) != r {
		return field.Vector{}, fmt.Errorf("%w of weight %d: the solution drawn has a lower weight", ErrNotFound, r)
	}
	return x, err
}

// approximate returns a solution of weight at most r.
func approximate(H field.ExtMatrix, syndrome field.Vector, r int, source rand.Source) (field.Vector, error) {
	mustBeSyndrome(H, syndrome)
	k, n := H.Extension(), H.Cols()
	if tooLarge := checkSystem(H, r); tooLarge != nil && r < H.Rows() {
		return field.Vector{}, tooLarge
	} else if tooLarge == nil && (r*n >= k.Degree()*H.Rows() || r < H.Rows() && r < H.Rank()) {
		return SolveInSupport(H, syndrome, RandomSpace(k, r, source), source)
	}
	// The product with a random basis makes the information set random too.
	basis := k.Base().RandomFullRank(n, n, source)
	system, err := guess.Reduce(context.Background(), H.MulScalars(basis), syndrome)
	if err != nil {
		return field.Vector{}, fmt.Errorf("%w of any weight with that syndrome", ErrNotFound)
	}
	checks := system.H.Rows()
	return basis.MulVector(system.Complete(RandomVector(k, n-checks, r-checks, source))), nil
}

// expand returns the matrix over GF(q) of the map x -> Hx on the vectors with
// elements in E, given the transpose of H. Unknown ln + j is the coordinate of x_j
// on basis element l, and equation im + c is coefficient c of check i.
func expand(transposed field.ExtMatrix, E Space) field.Matrix {
	k := transposed.Extension()
	equations := transposed.Cols() * k.Degree()
	images := make([]field.Matrix, E.Dim())
	for l := range images {
		images[l] = transposed.Entries().Scale(E.basis.At(l)).Coefficients().Reshape(transposed.Rows(), equations)
	}
	return k.Base().ZeroMatrix(0, equations).Stack(images...).Transpose()
}

// assemble returns the vector of length n that the unknowns of expand stand for.
func assemble(unknowns field.Matrix, n int, E Space) field.Vector {
	return unknowns.Reshape(E.Dim(), n).Transpose().MulVector(E.basis)
}

func mustBeSyndrome(H field.ExtMatrix, syndrome field.Vector) {
	if !H.Extension().Equal(syndrome.Extension()) || H.Rows() != syndrome.Len() {
		panic(fmt.Sprintf("rank: a syndrome must be %d elements of the field of H", H.Rows()))
	}
}

func checkWeight(H field.ExtMatrix, r int) error {
	if most := min(H.Extension().Degree(), H.Cols()); r < 0 || r > most {
		return fmt.Errorf("rank: the weight %d must be from 0 to min(m, n) = %d", r, most)
	}
	return nil
}

func checkSystem(H field.ExtMatrix, dim int) error {
	unknowns, equations := int64(H.Cols())*int64(dim), int64(H.Rows())*int64(H.Extension().Degree())
	if max(unknowns, equations) > maxSystem {
		return fmt.Errorf("rank: a system of %d unknowns and %d equations is past the limit, which is %d of each", unknowns, equations, maxSystem)
	}
	return nil
}

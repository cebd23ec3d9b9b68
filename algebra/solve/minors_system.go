package solve

import (
	"context"
	"iter"
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
	"github.com/ranksign/ranksign/internal/guess"
)

// A system is the MaxMinors equations of a code with the parity-check matrix (I | A).
//
// By the Cauchy-Binet formula, the equation of a set J of r checks is a sum over the
// sets of r columns. Such a set has some of the identity's, U, and some of A's, S. Its
// term is the minor of C on those columns, which is an unknown, times that of (I | A)
// on the rows J too. That is zero unless U lies in J, and otherwise the minor of A on
// the rows J - U and the columns S, up to a sign.
//
// So the unknowns are ordered by U, and then by S. Then the equations of J are a row of
// blocks, one for each U in J, and each block is all the minors of A on some rows.
type system struct {
	shape
	f      *field.Field
	counts pascal

	// blocks[size][index] is for a set of rows of A. It has the coefficients of each minor in a column.
	blocks [][]signed
	layout
}

// A signed is a matrix and its negative.
type signed [2]dense.Matrix

func newSigned(m dense.Matrix) signed {
	if m.Field().Neg(1) == 1 {
		return signed{m, m}
	}
	negative := dense.Clone(m)
	negative.Negate()
	return signed{m, negative}
}

// newSystem computes the minors of A, each by expansion along its last column. Those
// that end in column j are a run, and so are the smaller ones that they need.
func newSystem(ctx context.Context, s shape, A field.ExtMatrix) (*system, error) {
	f := A.Extension().Base()
	scalars, counts, most := bridge.Field(f), newPascal(s.checks+s.free, s.r), min(s.r, s.free)
	sys := &system{shape: s, f: f, counts: counts, blocks: make([][]signed, most+1)}
	multipliers := make([]signed, s.checks*s.free)
	for at := range multipliers {
		multipliers[at] = newSigned(bridge.Open(A.Entries().At(at).Multiplier()))
	}
	smaller, rest := []dense.Matrix{bridge.Open(A.Extension().Identity(1).Entries().Coefficients())}, make([]int, 0, s.r)
	for size := 1; size <= most; size++ {
		var level []dense.Matrix // with a row for each minor
		for rows := range subsets(s.checks, size) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			minors := scalars.NewMatrix(counts[s.free][size], s.m)
			for j := size - 1; j < s.free; j++ {
				run := minors.RowRange(counts[j][size], counts[j+1][size])
				for at, i := range rows {
					rest = append(append(rest[:0], rows[:at]...), rows[at+1:]...)
					dense.AddProduct(run, smaller[counts.index(rest)].RowRange(0, counts[j][size-1]), multipliers[i*s.free+j][(size-1+at)%2])
				}
			}
			if size < most {
				level = append(level, minors)
			}
			sys.blocks[size] = append(sys.blocks[size], newSigned(dense.Transpose(minors)))
		}
		smaller = level
	}
	sys.lay()
	return sys, nil
}

// unknown returns the number of the unknown of U and S.
func (s *system) unknown(U, S []int) int {
	return s.firsts[len(U)][s.counts.index(U)] + s.counts.index(S)
}

// terms yields each block of the equations of J, with the number of its first unknown.
// It leaves out the unknown of J itself, whose coefficient is 1.
func (s *system) terms(J []int) iter.Seq2[int, dense.Matrix] {
	return func(yield func(int, dense.Matrix) bool) {
		U, rows := make([]int, 0, s.r), make([]int, 0, s.r)
		for size := 1; size < len(s.blocks); size++ {
			for places := range subsets(s.r, size) {
				U, rows = U[:0], rows[:0]
				swaps := 0 // to bring the rows U to the front
				for at, i := range J {
					if len(rows) < size && places[len(rows)] == at {
						rows = append(rows, i)
					} else {
						U, swaps = append(U, i), swaps+len(rows)
					}
				}
				if !yield(s.unknown(U, nil), s.blocks[size][s.counts.index(rows)][swaps%2]) {
					return
				}
			}
		}
	}
}

// maxKernel is the greatest dimension of a kernel that is worth computing.
const maxKernel = 64

// kernel returns a basis of the solutions, with a column for each unknown, or the
// error crowded. It works in the given matrix.
func (s *system) kernel(ctx context.Context, matrix dense.Matrix, eliminator *dense.Eliminator) (field.Matrix, error) {
	unknowns := s.unknowns
	matrix.Reset(s.equations, unknowns)
	for J := range subsets(s.checks, s.r) {
		if err := ctx.Err(); err != nil {
			return field.Matrix{}, err
		}
		rows := s.rows[s.counts.index(J)]
		for first, block := range s.terms(J) {
			matrix.Paste(rows.first, first, block, dense.Block{Row: 1, Rows: rows.count, Cols: dense.Whole(block).Cols})
		}
	}
	eliminator.Height = s.height
	pivots, err := eliminator.Echelon(ctx, matrix, unknowns, dense.Reduced)
	if err != nil {
		return field.Matrix{}, err
	}
	free := guess.AppendFree(nil, pivots, unknowns)
	if len(free) == 0 {
		return field.Matrix{}, errMissed
	} else if len(free) > maxKernel {
		return field.Matrix{}, crowded(len(free))
	}
	basis, x := matrix.Field().NewMatrix(len(free), unknowns+len(s.rows)), make([]uint64, unknowns)
	for i, col := range free {
		dense.KernelVector(x, matrix, pivots, col)
		basis.SetRun(i, 0, x)
	}
	return s.completed(dense.Transpose(basis)), nil
}

// completed applies all the equations to the columns of a basis of the eliminated
// system's kernel. The first of each J gives that J's own unknown, and the others,
// which were thinned out, may rule out some mixtures.
func (s *system) completed(basis dense.Matrix) field.Matrix {
	dim, f := dense.Whole(basis).Cols, basis.Field()
	sums, residues := f.NewMatrix(s.m, dim), f.NewMatrix(len(s.rows)*(s.m-1), dim)
	for J := range subsets(s.checks, s.r) {
		sums.Reset(s.m, dim)
		for first, block := range s.terms(J) {
			dense.AddProduct(sums, block, basis.RowRange(first, first+dense.Whole(block).Cols))
		}
		sums.Negate()
		index := s.counts.index(J)
		basis.Paste(s.unknown(J, nil), 0, sums, dense.Block{Rows: 1, Cols: dim})
		residues.Paste(index*(s.m-1), 0, sums, dense.Block{Row: 1, Rows: s.m - 1, Cols: dim})
	}
	return bridge.Seal(s.f, residues).Kernel().Mul(bridge.Seal(s.f, basis).Transpose())
}

// minor returns the number of the unknown that is the minor of C on the listed columns,
// and the sign that their order gives it. The sign is zero if a column comes twice.
func (s *system) minor(columns []int) (unknown int, sign field.Scalar) {
	sign = 1
	for i, a := range columns {
		for _, b := range columns[:i] {
			if a == b {
				return 0, 0
			} else if b > a {
				sign = s.f.Neg(sign)
			}
		}
	}
	sorted := slices.Sorted(slices.Values(columns))
	bound, _ := slices.BinarySearch(sorted, s.checks)
	for i := bound; i < len(sorted); i++ {
		sorted[i] -= s.checks
	}
	return s.unknown(sorted[:bound], sorted[bound:]), sign
}

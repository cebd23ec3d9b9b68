package solve

import (
	"context"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/guess"
)

// solveShape punctures a code to the shape, and looks for a word of it that accept turns
// into a solution. Its error is errMissed only if there is no such word of rank at most s.r.
func (b *bettor) solveShape(ctx context.Context, code guess.System, s shape, source rand.Source, accept func(field.Vector) (field.Vector, bool)) (field.Vector, error) {
	A := code.H.Slice(0, s.checks, 0, code.H.Cols()).PickCols(code.Free()...)
	sys, err := newSystem(ctx, s, A)
	if err != nil {
		return field.Vector{}, err
	}
	kernel, err := sys.kernel(ctx, b.matrix, &b.eliminator)
	if err != nil {
		return field.Vector{}, err
	}
	H := b.ext.Identity(s.checks).Beside(A)
	candidates, exhaustive := sys.candidates(kernel, source)
	for minors := range candidates {
		C := sys.rowSpace(minors)
		supports := H.MulScalars(C.Transpose()).Kernel()
		exhaustive = exhaustive && supports.Rows() <= 1
		// The free elements settle the word, the punctured ones too.
		words := supports.MulScalars(C.Slice(0, s.r, s.checks, C.Cols()))
		for i := range words.Rows() {
			if e, ok := accept(code.Complete(words.Row(i))); ok {
				return e, nil
			}
		}
	}
	if exhaustive {
		return field.Vector{}, errMissed
	}
	return field.Vector{}, crowded(kernel.Rows())
}

// rowSpace returns the C that has the given minors, up to a factor, if any has. On
// columns whose minor is not zero, C may be taken to be that multiple of the identity.
// Then by Cramer's rule each other entry is the minor with one column exchanged.
func (s *system) rowSpace(minors field.Matrix) field.Matrix {
	at := func(columns []int) field.Scalar {
		unknown, sign := s.minor(columns)
		return s.f.Mul(sign, minors.At(0, unknown))
	}
	for columns := range subsets(s.checks+s.free, s.r) {
		if at(columns) != 0 {
			return s.f.MatrixFunc(s.r, s.checks+s.free, func(i, j int) field.Scalar {
				exchanged := slices.Clone(columns)
				exchanged[i] = j
				return at(exchanged)
			})
		}
	}
	panic("solve: a candidate is zero")
}

// maxMixed is the greatest dimension of a kernel that is worth taking apart.
const maxMixed = 24

// candidates yields vectors of a kernel that may be the minors of a matrix, and says
// whether they are, up to a factor, all that can be.
func (s *system) candidates(kernel field.Matrix, source rand.Source) (_ iter.Seq[field.Matrix], exhaustive bool) {
	q, dim := s.f.Order(), kernel.Rows()
	if guess.Lines(q, dim) <= guess.FewLines {
		return func(yield func(field.Matrix) bool) {
			for x := make([]uint64, dim); guess.NextLine(x, q); {
				if !yield(s.f.MatrixFunc(1, dim, func(_, j int) field.Scalar { return field.Scalar(x[j]) }).Mul(kernel)) {
					return
				}
			}
		}, true
	}
	parts := []field.Matrix{kernel.PickRows(0), kernel.PickRows(dim - 1)} // a last hope
	if dim <= maxMixed {
		squares := s.squares(kernel, source)
		if squares.Rows() == 0 {
			parts, exhaustive = nil, true
		} else if found := separate(squares, dim, source); found != nil {
			parts = nil
			for _, part := range found {
				parts = append(parts, part.Mul(kernel))
			}
		}
	}
	return func(yield func(field.Matrix) bool) {
		for _, part := range parts {
			inner, _ := s.candidates(part, source)
			for x := range inner {
				if !yield(x) {
					return
				}
			}
		}
	}, exhaustive
}

// squares returns a basis of symmetric matrices, each flattened to a row. For any x
// whose product with the kernel is the minors of a matrix, the matrix of the x_i x_j
// lies in their span, and as a rule those span it.
//
// The minors of a matrix obey the Plücker relations, which are quadratic. It draws
// some, and takes the x_i x_j for unknowns.
func (s *system) squares(kernel field.Matrix, source rand.Source) field.Matrix {
	f, dim, random := s.f, kernel.Rows(), rand.New(source)
	byUnknown := kernel.Transpose()
	value := func(columns []int) field.Matrix {
		unknown, sign := s.minor(columns)
		return byUnknown.PickRows(unknown).Scale(sign)
	}
	var relations []field.Matrix
	for range 2*dim*dim + 32 {
		// The product of two minors is the sum of those that exchange the first column of one.
		I, J := random.Perm(s.checks + s.free)[:s.r], random.Perm(s.checks + s.free)[:s.r]
		sum := value(I).Transpose().Mul(value(J))
		for at := range J {
			I[0], J[at] = J[at], I[0]
			sum = sum.Sub(value(I).Transpose().Mul(value(J)))
			I[0], J[at] = J[at], I[0]
		}
		relations = append(relations, sum.Reshape(1, dim*dim))
	}
	// Its columns span the symmetric matrices.
	symmetric := f.MatrixFunc(dim*dim, dim*(dim+1)/2, func(entry, pair int) field.Scalar {
		if i, j := max(entry/dim, entry%dim), min(entry/dim, entry%dim); pair == i*(i+1)/2+j {
			return 1
		}
		return 0
	})
	return relations[0].Stack(relations[1:]...).Mul(symmetric).Kernel().Mul(symmetric.Transpose())
}

// separate returns bases of smaller spaces that share out the x of [system.squares]
// among them, or nil if it finds none.
//
// If the x are a basis, they are the left eigenvectors of the quotient of any two
// of the matrices, and a polynomial that is zero on half of GF(q) parts them.
func separate(squares field.Matrix, dim int, source rand.Source) []field.Matrix {
	f := squares.Field()
	if span := rowBasis(squares.Reshape(squares.Rows()*dim, dim)); span.Rows() < dim {
		return []field.Matrix{span}
	}
	draw := func() field.Matrix { return f.RandomMatrix(1, squares.Rows(), source).Mul(squares).Reshape(dim, dim) }
	for range 64 {
		if quotient, err := draw().Solve(draw()); err == nil {
			half := zeroOnHalf(quotient)
			if image := rowBasis(half); image.Rows() > 0 && image.Rows() < dim {
				return []field.Matrix{half.Transpose().Kernel(), image}
			}
		}
	}
	return nil
}

// zeroOnHalf returns the trace polynomial of a matrix if q is even, and else the
// polynomial whose roots are the squares.
func zeroOnHalf(a field.Matrix) field.Matrix {
	f := a.Field()
	if f.Characteristic() == 2 {
		sum := a
		for range f.Degree() - 1 {
			sum = sum.Mul(sum).Add(a)
		}
		return sum
	}
	power := f.Identity(a.Rows())
	for exponent := f.Order() / 2; exponent > 0; exponent, a = exponent/2, a.Mul(a) {
		if exponent%2 == 1 {
			power = power.Mul(a)
		}
	}
	return power.Sub(f.Identity(a.Rows()))
}

func rowBasis(a field.Matrix) field.Matrix {
	reduced, pivots := a.Echelon()
	return reduced.Slice(0, len(pivots), 0, a.Cols())
}

package field

import "slices"

// Det returns the determinant of a square matrix. That of an empty one is 1.
func (a Matrix) Det() Scalar {
	f, product := a.Field(), Scalar(1)
	negative, ok := factorDeterminant(a, func(entry Matrix) { product = f.Mul(product, entry.At(0, 0)) })
	switch {
	case !ok:
		return 0
	case negative:
		return f.Neg(product)
	}
	return product
}

// Det returns the determinant of a square matrix. That of an empty one is 1.
func (a ExtMatrix) Det() Element {
	product := a.Extension().One()
	negative, ok := factorDeterminant(a, func(entry ExtMatrix) { product = product.Mul(entry.At(0, 0)) })
	switch {
	case !ok:
		return a.Extension().Zero()
	case negative:
		return product.Neg()
	}
	return product
}

// halvable is what the determinant needs of either kind of matrix.
type halvable[M any] interface {
	shaped
	Echelon() (M, []int)
	Slice(top, bottom, left, right int) M
	PickCols(list ...int) M
	Mul(b M) M
	Sub(b M) M
}

// factorDeterminant passes to factor some 1 by 1 matrices, whose product is the
// determinant of a, or its negative. It may stop early, with ok false, if a is singular.
//
// Move the pivots' columns of the upper half to the left, so that a is (U V; W X)
// with U invertible. Then the determinant is that of U times that of X - W U^-1 V,
// and U^-1 V is part of the echelon form. Both are half the size, so the work is
// cubic, and nearly all of it is in one elimination and one product.
func factorDeterminant[M halvable[M]](a M, factor func(M)) (negative, ok bool) {
	n := side("Det", a)
	if n <= 1 {
		if n == 1 {
			factor(a)
		}
		return false, true
	}
	upper, lower := a.Slice(0, n/2, 0, n), a.Slice(n/2, n, 0, n)
	reduced, pivots := upper.Echelon()
	if len(pivots) < n/2 {
		return false, false
	}
	var free []int
	for col := range n {
		if _, isPivot := slices.BinarySearch(pivots, col); !isPivot {
			free = append(free, col)
		} else if len(free)%2 == 1 { // It moves past each free column so far.
			negative = !negative
		}
	}
	first, _ := factorDeterminant(upper.PickCols(pivots...), factor)
	second, ok := factorDeterminant(lower.PickCols(free...).Sub(lower.PickCols(pivots...).Mul(reduced.PickCols(free...))), factor)
	return negative != (first != second), ok
}

package gf

import "github.com/ranksign/ranksign/internal/kernel"

// A karatsuba is the scratch for applying an operator with three products of half
// the degree in place of four. Cut each polynomial as u + X^h u'. Then
//
//	(u + X^h u')(v + X^h v') = (1 + X^h)(uv + X^h u'v') + X^h (u + u')(v + v')
type karatsuba struct {
	lower, upper *Matrix // the halves of the operator's columns
	folded       *Matrix // the sums of the vector's halves
	outer        *Matrix // uv + X^h u'v'

	// These are views of the sum. Row i of a product's view starts X^i further on.
	lowerProduct, upperProduct, foldedProduct *Matrix
	head, raised                              *Matrix // without its last h powers, and without its first
}

// worthHalving reports whether a quarter of the products repays three passes over
// the operator, and some more calls. Each of its bytes takes part in about as many
// products as an element has bytes, and assembly makes products cheap.
func (k *Extension) worthHalving(rows, cols int) bool {
	leastBytes := 128
	if k.base.kernels.Tier() == kernel.Portable {
		leastBytes = 16
	}
	return k.degree*k.base.size >= leastBytes && rows*cols >= 64
}

func (k *Extension) newKaratsuba(sum *Matrix, rows, cols int) *karatsuba {
	f, step := k.base, rows*k.base.size
	h, rest := (k.degree+1)/2, k.degree/2
	outer := f.NewMatrix(1, sum.Cols()-h*rows)
	return &karatsuba{
		lower:         f.NewMatrix(cols, h*rows),
		upper:         f.NewMatrix(cols, rest*rows),
		folded:        f.NewMatrix(cols, h),
		outer:         outer,
		lowerProduct:  sum.reshaped(0, h, h*rows, step),
		upperProduct:  sum.reshaped(h*step, rest, rest*rows, step),
		foldedProduct: sum.reshaped(h*step, h, h*rows, step),
		head:          sum.ColRange(0, outer.Cols()),
		raised:        sum.ColRange(h*rows, sum.Cols()),
	}
}

// multiply fills the sum, which is zero, with the unreduced product of an
// operator's columns and the vector v.
func (s *karatsuba) multiply(columns, v *Matrix) {
	h, m := s.folded.Cols(), v.Cols()
	s.lower.Copy(columns.ColRange(0, s.lower.Cols()))
	s.upper.Copy(columns.ColRange(s.lower.Cols(), columns.Cols()))
	s.lowerProduct.AddTransposedProduct(v.ColRange(0, h), s.lower)
	s.upperProduct.AddTransposedProduct(v.ColRange(h, m), s.upper)
	s.outer.Copy(s.head)
	s.raised.Add(s.outer)

	s.lower.ColRange(0, s.upper.Cols()).Add(s.upper)
	s.folded.Copy(v.ColRange(0, h))
	s.folded.ColRange(0, m-h).Add(v.ColRange(h, m))
	s.foldedProduct.AddTransposedProduct(s.folded, s.lower)
}

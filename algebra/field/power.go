package field

import (
	"math/big"
	"math/bits"
)

// Pow returns a to the power n. The power 0 of any scalar is 1.
func (f *Field) Pow(a Scalar, n uint64) Scalar { return power(1, f.mustHold(a), n, f.Mul) }

// PowBig is [Field.Pow] for any integer n. It panics for a negative power of zero.
func (f *Field) PowBig(a Scalar, n *big.Int) Scalar {
	if n.Sign() < 0 {
		a = f.Inv(a)
	}
	return bigPower(1, f.mustHold(a), n, f.Mul)
}

// Pow returns x to the power n. The power 0 of any element is 1.
func (x Element) Pow(n uint64) Element { return power(x.ext.One(), x, n, Element.Mul) }

// PowBig is [Element.Pow] for any integer n. It panics for a negative power of zero.
func (x Element) PowBig(n *big.Int) Element {
	if n.Sign() < 0 {
		x = x.Inv()
	}
	return bigPower(x.ext.One(), x, n, Element.Mul)
}

// Pow returns a square matrix to the power n. The power 0 is the identity.
func (a Matrix) Pow(n uint64) Matrix {
	return power(a.Field().Identity(side("Pow", a)), a, n, Matrix.Mul)
}

// PowBig is [Matrix.Pow] for any integer n. A negative power can fail with [ErrSingular].
func (a Matrix) PowBig(n *big.Int) (Matrix, error) { return matrixPower(a, n) }

// Pow returns a square matrix to the power n. The power 0 is the identity.
func (a ExtMatrix) Pow(n uint64) ExtMatrix {
	return power(a.Extension().Identity(side("Pow", a)), a, n, ExtMatrix.Mul)
}

// PowBig is [ExtMatrix.Pow] for any integer n. A negative power can fail with [ErrSingular].
func (a ExtMatrix) PowBig(n *big.Int) (ExtMatrix, error) { return matrixPower(a, n) }

// invertible is either kind of matrix.
type invertible[M any] interface {
	Mul(b M) M
	Pow(n uint64) M
	Inverse() (M, error)
}

func matrixPower[M invertible[M]](a M, n *big.Int) (_ M, err error) {
	identity := a.Pow(0)
	if n.Sign() < 0 {
		if a, err = a.Inverse(); err != nil {
			return a, err
		}
	}
	return bigPower(identity, a, n, M.Mul), nil
}

func power[T any](one, x T, n uint64, mul func(T, T) T) T {
	return squareAndMultiply(one, x, bits.Len64(n), func(i int) bool { return n>>i&1 == 1 }, mul)
}

// bigPower returns x to the power |n|.
func bigPower[T any](one, x T, n *big.Int, mul func(T, T) T) T {
	size := new(big.Int).Abs(n)
	return squareAndMultiply(one, x, size.BitLen(), func(i int) bool { return size.Bit(i) == 1 }, mul)
}

// squareAndMultiply takes the exponent by its length and its bits.
func squareAndMultiply[T any](one, x T, length int, bit func(i int) bool, mul func(T, T) T) T {
	if length == 0 {
		return one
	}
	result := x
	for i := length - 2; i >= 0; i-- {
		result = mul(result, result)
		if bit(i) {
			result = mul(result, x)
		}
	}
	return result
}

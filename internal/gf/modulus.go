package gf

// MaxBits is the largest e for which GF(2^e) is supported.
const MaxBits = 40

// A Modulus is the polynomial X^m + X B(X) + Z that defines GF(q^m).
type Modulus struct {
	B uint16 // bit i is the coefficient of X^i
	Z uint8  // a scalar
}

// PackedSize returns the number of bytes that count scalars of e bits take.
func PackedSize(e, count int) int { return (e*count + 7) / 8 }

package gf2

import "github.com/ranksign/ranksign/internal/kernel"

// MaxDegree is the largest degree of a [Field].
const MaxDegree = 512

const (
	maxWords      = MaxDegree / 64
	unrolledWords = 3 // the longest element whose whole product is a kernel, as in the generator
)

// A Field is GF(2)[X] modulo a polynomial f of degree m. It is a field if f is
// irreducible, and works as a ring otherwise, so that it can test f.
//
// An element is a slice of Words(m) words, in which bit i is the coefficient of
// X^i and the bits from m on are zero. A result may overwrite an operand.
type Field struct {
	degree, words int
	modulus       [maxWords + 1]uint64

	// Products are reduced modulo f X^shift, whose degree N fills whole words.
	shift      uint
	tail       [maxWords]uint64 // f X^shift, less its leading term
	reciprocal [maxWords]uint64 // the quotient of X^2N by f X^shift, less its leading term

	pastHalves [maxWords]uint64 // X^m or X^(m+1) modulo f, whichever is a square

	// wide repeats the constants of a reduction, for the kernels that take several rows.
	wide struct {
		tail        [unrolledWords]lanes
		reciprocal  lanes  // only its top word, which gives a quotient of one word
		shift, rest lanes  // they add up to 64
		isShort     uint64 // 1 if the tail is one word of several, as for most sparse moduli
	}
}

// lanes are the four words of a register of 256 bits.
type lanes = [4]uint64

func broadcast(word uint64) lanes { return lanes{word, word, word, word} }

// NewField returns the field with the given modulus, of degree 1 to [MaxDegree].
func NewField(modulus []uint64) *Field {
	m := degree(modulus)
	require(1 <= m && m <= MaxDegree, "the degree of a modulus is out of range")
	f := &Field{degree: m, words: Words(m), shift: uint(-m & 63)}
	copy(f.modulus[:], modulus)
	addShifted(f.tail[:f.words], f.modulus[:], f.shift)

	remainder := f.modulus // long division, after its first step
	remainder[m>>6] ^= 1 << (m & 63)
	if copy(f.pastHalves[:], remainder[:]); m%2 == 1 {
		f.timesX(f.pastHalves[:f.words])
	}
	for i := 64*f.words - 1; i >= 0; i-- {
		f.reciprocal[i>>6] |= f.timesX(remainder[:f.words]) << (i & 63)
	}

	for i := range f.wide.tail {
		f.wide.tail[i] = broadcast(f.tail[i])
	}
	f.wide.reciprocal = broadcast(f.reciprocal[f.words-1])
	f.wide.shift, f.wide.rest = broadcast(uint64(f.shift)), broadcast(uint64(64-f.shift))
	if f.words > 1 && degree(f.tail[:]) < 64 {
		f.wide.isShort = 1
	}
	return f
}

// timesX multiplies x by X in place, and returns the coefficient that overflowed.
func (f *Field) timesX(x []uint64) (overflow uint64) {
	overflow = x[len(x)-1] >> ((f.degree - 1) & 63)
	var carry uint64
	for i, word := range x {
		x[i], carry = word<<1^carry^f.modulus[i]&-overflow, word>>63
	}
	return overflow
}

// Mul sets z to xy.
func (f *Field) Mul(z, x, y []uint64) { f.mul(z[:f.words], x[:f.words], y[:f.words]) }

// mulBarrett reduces by Barrett's method, which for polynomials needs no
// correction, and costs the same for every modulus.
func (f *Field) mulBarrett(z, x, y []uint64) {
	n := f.words
	var shifted [maxWords]uint64
	var product, estimate [2 * maxWords]uint64
	addShifted(shifted[:n], x, f.shift)
	addCarryless(product[:2*n], y, shifted[:n])
	copy(estimate[n:], product[n:2*n])
	addCarryless(estimate[:2*n], product[n:2*n], f.reciprocal[:n])
	addCarryless(product[:2*n], estimate[n:2*n], f.tail[:n])
	product[n] = 0
	for i := range z {
		z[i] = product[i]>>f.shift | product[i+1]<<(64-f.shift)
	}
}

// IsUnrolled reports whether a product costs so little that a row's image under a
// linear map is better found by one than by the map's matrix.
func (f *Field) IsUnrolled() bool { return tier != kernel.Portable && f.words <= unrolledWords }

// AddScaled adds to dst the product of x and each row of v. Both have m columns,
// and they share no row.
func (f *Field) AddScaled(dst, v *Matrix, x []uint64) {
	require(v.cols == f.degree && dst.cols == f.degree && dst.rows == v.rows, "the shapes of two vectors do not match")
	switch {
	case 4*v.rows >= f.degree && !f.IsUnrolled():
		dst.AddProduct(v, f.Multiplier(x)) // So many slow products repay the matrix.
	case v.rows > 0:
		f.addScaled(dst, v, x[:f.words])
	}
}

// addScaledByRows takes one row at a time, from the given one on.
func (f *Field) addScaledByRows(dst, v *Matrix, x []uint64, from int) {
	var element [maxWords]uint64
	for i := from; i < v.rows; i++ {
		for s := range x {
			element[s] = v.words[s*v.stride+i]
		}
		f.mul(element[:len(x)], element[:len(x)], x)
		for s := range x {
			dst.words[s*dst.stride+i] ^= element[s]
		}
	}
}

// Multiplier returns the matrix of the product by x, whose row i is x X^i.
func (f *Field) Multiplier(x []uint64) *Matrix {
	m := NewMatrix(f.degree, f.degree)
	var row [maxWords]uint64
	copy(row[:], x[:f.words])
	for i := range f.degree {
		for s, word := range row[:f.words] {
			m.words[s*m.stride+i] = word
		}
		f.timesX(row[:f.words])
	}
	return m
}

package gf

import "math/bits"

// A Modulus is the polynomial X^m + X B(X) + Z that defines GF(q^m).
type Modulus struct {
	B uint16 // bit i is the coefficient of X^i
	Z uint8  // a scalar
}

// FindModulus returns the first irreducible modulus of degree m >= 2, in order
// of B and then of Z, or false if there is none. Moduli are public, and nothing
// in this file runs in constant time.
func (f *Field) FindModulus(m int) (Modulus, bool) {
	if g, ok := foundModuli[[2]int{f.bits, m}]; ok {
		return g, true
	}
	return f.searchModulus(m)
}

// foundModuli spares the fields of the paper's sets the search, by e and m. A
// test repeats it.
var foundModuli = map[[2]int]Modulus{
	{40, 18}: {B: 0b110, Z: 22},
	{8, 18}:  {B: 0b11, Z: 38},
	{16, 18}: {B: 0b110, Z: 32},
	{8, 24}:  {B: 0b101, Z: 33},
	{6, 20}:  {B: 0b101, Z: 2},
	{4, 40}:  {B: 0b1101, Z: 2},
	{4, 42}:  {B: 0b1111, Z: 8},
}

func (f *Field) searchModulus(m int) (Modulus, bool) {
	square := f.tabulate(1, 2)
	for b := 1; b < 1<<min(m-1, 16); b++ {
		for z := range min(f.Order()-1, 255) {
			if g := (Modulus{uint16(b), uint8(z + 1)}); f.isIrreducible(m, g, square) {
				return g, true
			}
		}
	}
	return Modulus{}, false
}

// Coefficients returns the m + 1 coefficients of g, the constant first.
func (g Modulus) Coefficients(m int) []Scalar {
	c := make([]Scalar, m+1)
	c[0], c[m] = Scalar(g.Z), 1
	for rest := g.B; rest != 0; rest &= rest - 1 {
		c[1+bits.TrailingZeros16(rest)] = 1
	}
	return c
}

// isIrreducible is Ben-Or's test: a reducible g has a factor in common with
// X^(q^i) - X for some i <= m/2. Most candidates fail in the first rounds.
func (f *Field) isIrreducible(m int, g Modulus, square *linearTable) bool {
	timesZ := f.tabulate(Scalar(g.Z), 1)
	power, difference := make([]Scalar, 2*m), make([]Scalar, m)
	power[1] = 1
	for range m / 2 {
		for range f.bits {
			for i := m - 1; i >= 0; i-- {
				power[2*i], power[2*i+1] = square.apply(power[i]), 0
			}
			for i := 2*m - 2; i >= m; i-- {
				power[i-m] ^= timesZ.apply(power[i])
				for rest := g.B; rest != 0; rest &= rest - 1 {
					power[i-m+1+bits.TrailingZeros16(rest)] ^= power[i]
				}
			}
		}
		copy(difference, power)
		difference[1] ^= 1
		if !f.areCoprime(g.Coefficients(m), trim(difference)) {
			return false
		}
	}
	return true
}

// areCoprime runs Euclid's algorithm, destroying both polynomials.
func (f *Field) areCoprime(a, b []Scalar) bool {
	for len(b) > 0 {
		inverse := f.Inv(b[len(b)-1])
		for len(a) >= len(b) {
			timesQuotient, top := f.tabulate(f.Mul(a[len(a)-1], inverse), 1), a[len(a)-len(b):]
			for i, c := range b {
				top[i] ^= timesQuotient.apply(c)
			}
			a = trim(a)
		}
		a, b = b, a
	}
	return len(a) == 1
}

func trim(p []Scalar) []Scalar {
	for len(p) > 0 && p[len(p)-1] == 0 {
		p = p[:len(p)-1]
	}
	return p
}

// A linearTable is a GF(2)-linear map of scalars, by the image of each nibble.
type linearTable [MaxBits / 4][16]Scalar

func (t *linearTable) apply(x Scalar) (image Scalar) {
	for i := 0; x != 0; i, x = i+1, x>>4 {
		image ^= t[i][x&15]
	}
	return image
}

// tabulate returns the linear map that takes x^i to first times x^(i*step).
// Step 1 multiplies by first, and step 2 with first = 1 squares.
func (f *Field) tabulate(first Scalar, step int) *linearTable {
	table, image := new(linearTable), first
	for i := range f.bits {
		nibble, bit := &table[i/4], 1<<(i%4)
		for low := range bit {
			nibble[bit|low] = image ^ nibble[low]
		}
		for range step {
			image <<= 1
			image ^= Scalar(f.modulus) & -(image >> f.bits)
		}
	}
	return table
}

package main

import (
	. "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// Where the constants of a tower stand, after those of GF(2^8). Each is a list
// of registers of 64 bytes.
const (
	selectorsOffset = 512 + 5*64*iota // shuffle j fills each scalar with its byte j
	rotationsOffset                   // shuffle j moves each byte j places up, and round
	twistsOffset                      // factor j has beta in the bytes that went round
	frobeniusOffset                   // factor j raises a scalar to the power 256^j
)

// A tower is GF(2^16) or GF(2^40) as polynomials in y over GF(2^8), with one
// byte for each coefficient. form.go in the parent package defines them.
//
// Part j of a product is the vector times coefficient j of the scalar, and
// reducing sums the parts times their powers of y.
type tower struct {
	shape     layout
	base      arithmetic
	constants operand.Mem
}

func pairsOfGFNI() *tower {
	return &tower{base: &gfni{}, shape: layout{
		name: "GFNIPairs", scalarSize: 2, registerSize: 64, parts: 2, tileRows: 2, tileBlocks: 10, pivotBlocks: 4,
	}}
}

func fivesOfGFNI() *tower {
	return &tower{base: &gfni{}, shape: layout{
		name: "GFNIFives", scalarSize: 8, registerSize: 64, parts: 5, tileRows: 1, tileBlocks: 6, twoTerms: true, pivotBlocks: 8,
	}}
}

func pairsOfNibbles() *tower {
	return &tower{base: &nibbles{}, shape: layout{
		name: "NibblePairs", scalarSize: 2, registerSize: 32, parts: 2, pivotBlocks: 2,
	}}
}

func (f *tower) layout() layout { return f.shape }

func (f *tower) begin(constants operand.Mem) {
	f.constants = constants
	f.base.begin(constants)
}

func (f *tower) constant(list, j int) operand.Mem { return f.constants.Offset(list + 64*j) }

func (f *tower) broadcast(scalar operand.Mem, size int) vector {
	v := newVector(size)
	bySize(f.shape.scalarSize, VPBROADCASTB, VPBROADCASTW, VPBROADCASTQ)(scalar, v)
	return v
}

func (f *tower) shuffled(v vector, list, j int) vector {
	moved := newVector(sizeOf(v))
	VPSHUFB(f.constant(list, j), v, moved)
	return moved
}

func (f *tower) multiplier(scalar vector) (all []vector) {
	for j := range f.shape.parts {
		all = append(all, f.base.multiplier(f.shuffled(scalar, selectorsOffset, j))...)
	}
	return all
}

func (f *tower) multiply(multiplier []vector, v vector, part int) vector {
	return f.base.multiply(f.coefficient(multiplier, part), v, 0)
}

// coefficient returns the share of a multiplier that belongs to y^j.
func (f *tower) coefficient(multiplier []vector, j int) []vector {
	each := len(multiplier) / f.shape.parts
	return multiplier[j*each:][:each]
}

func (f *tower) reduce(sum []vector) vector {
	return f.shape.total(len(sum), func(j int) vector { return f.timesY(sum[j], j) })
}

// hold multiplies v by the powers of y once, so that no product needs reducing.
func (f *tower) hold(v vector) func(multiplier []vector) vector {
	powers := make([]func([]vector) vector, f.shape.parts)
	for j := range powers {
		powers[j] = hold(f.base, f.timesY(v, j))
	}
	return func(multiplier []vector) vector {
		return f.shape.total(len(powers), func(j int) vector { return powers[j](f.coefficient(multiplier, j)) })
	}
}

func (f *tower) product(x, y vector) vector { return f.hold(y)(f.multiplier(x)) }

// invert divides the product of a scalar's other conjugates by its norm, which
// is a byte. That takes a few dozen cycles, where a gcd takes hundreds.
func (f *tower) invert(scalar vector) vector {
	others := f.conjugates(scalar)
	norm := f.shuffled(f.product(scalar, others), selectorsOffset, 0)
	return f.base.multiply(f.base.multiplier(f.base.invert(norm)), others, 0)
}

// timesY returns v times y^j.
func (f *tower) timesY(v vector, j int) vector {
	switch {
	case j == 0:
		return v
	case f.shape.parts == 5: // y^5 = beta
		return f.scaled(f.shuffled(v, rotationsOffset, j), twistsOffset, j)
	}
	// With y^2 = y + beta, y (a + by) is b beta + (a + b) y.
	var beta []vector
	for offset := 0; offset < 64; offset += f.shape.registerSize {
		beta = append(beta, f.shape.load(f.constant(twistsOffset, 0), []piece{{offset, sizeOf(v)}})...)
	}
	b, product := f.high(v), newVector(sizeOf(v))
	low := f.base.multiply(beta, b, 0)
	f.shape.add(v, b)
	VPSLLW(operand.Imm(8), b, product)
	f.shape.add(low, product)
	return product
}

// conjugates returns the product of x^(256^j) for j from 1 to the degree less one.
func (f *tower) conjugates(x vector) vector {
	if f.shape.parts == 5 {
		two := f.product(f.scaled(x, frobeniusOffset, 1), f.scaled(x, frobeniusOffset, 2))
		return f.product(two, f.scaled(two, frobeniusOffset, 2))
	}
	// The other root of y^2 + y + beta is y + 1.
	conjugate := f.high(x)
	f.shape.add(x, conjugate)
	return conjugate
}

// high returns b for each scalar a + by.
func (*tower) high(v vector) vector {
	b := newVector(sizeOf(v))
	VPSRLW(operand.Imm(8), v, b)
	return b
}

// scaled multiplies each byte of v by that of a constant, with GFNI.
func (f *tower) scaled(v vector, list, j int) vector {
	product := newVector(sizeOf(v))
	VGF2P8MULB(f.constant(list, j), v, product)
	return product
}

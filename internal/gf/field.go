// Package gf implements GF(q) for q = 2^e, GF(q^m), and matrices over both.
//
// A scalar belongs to GF(q) and an element to GF(q^m). An element is a row of m
// scalars, so a vector of elements is a [Matrix] with m columns.
//
// It serves the tuned signer, and lies beneath package field for q = 2^e > 2.
// Timing depends on shapes and never on values, unless a function says what it
// shows. Operands of the wrong shape are a bug in the caller, and panic.
package gf

import (
	"sync"

	"github.com/ranksign/ranksign/internal/kernel"
)

// MaxBits is the largest e for which GF(2^e) is supported.
const MaxBits = 40

// A Scalar is a member of GF(2^e): bit i is its coefficient of x^i.
type Scalar uint64

// A Field is GF(2^e), modulo the least irreducible polynomial of degree e.
type Field struct {
	kernels *kernel.Field
	bits    int
	size    int // bytes for a scalar in a matrix
	modulus uint64
}

// lowTerms holds the modulus of each field without its x^e, from e = 1 on. A test
// repeats the search for them.
var lowTerms = [MaxBits]uint8{
	0x01, 0x03, 0x03, 0x03, 0x05, 0x03, 0x03, 0x1b, 0x03, 0x09,
	0x05, 0x09, 0x1b, 0x21, 0x03, 0x2b, 0x09, 0x09, 0x27, 0x09,
	0x05, 0x03, 0x21, 0x1b, 0x09, 0x1b, 0x27, 0x03, 0x05, 0x03,
	0x09, 0x8d, 0x4b, 0x1b, 0x05, 0x35, 0x3f, 0x63, 0x11, 0x39,
}

var fields [MaxBits + 1]struct {
	once  sync.Once
	field *Field
}

// FieldOf returns GF(2^e), for e from 1 to [MaxBits].
func FieldOf(e int) *Field {
	entry := &fields[e]
	entry.once.Do(func() {
		modulus := uint64(1)<<e | uint64(lowTerms[e-1])
		kernels := kernel.NewField(modulus, kernel.BestTier())
		entry.field = &Field{kernels, e, kernels.ScalarSize(), modulus}
	})
	return entry.field
}

// Bits returns e.
func (f *Field) Bits() int { return f.bits }

// Order returns q = 2^e.
func (f *Field) Order() uint64 { return 1 << f.bits }

// Mul returns ab.
func (f *Field) Mul(a, b Scalar) Scalar { return Scalar(f.kernels.Mul(uint64(a), uint64(b))) }

// Inv returns the inverse of a, or zero if a is zero.
func (f *Field) Inv(a Scalar) Scalar { return Scalar(f.kernels.Inv(uint64(a))) }

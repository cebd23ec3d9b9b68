package scheme

import (
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/paramset"
)

// Sizes that are the same for every set, in bytes.
const (
	SeedSize       = paramset.SeedSize
	SaltSize       = 16
	MaxContextSize = 255
)

// MaxLength bounds the length of the public code, and MaxDegree the degree m.
const (
	MaxLength = paramset.MaxLength
	MaxDegree = paramset.MaxDegree
)

// A Shape is the five numbers of a set that has a byte format, without its fields.
// Its methods other than Validate expect a valid shape.
type Shape struct {
	N int // n, the length of the LRPC code
	E int // e, with q = 2^e
	D int // d, the dimension of the secret space F
	T int // t, the dimension of the erasure space
	C int // c, the number of random columns: the paper's t'
}

// ShapeOf returns the shape of a set, or says why the set is invalid or has no
// byte format.
func ShapeOf(s paramset.Set) (Shape, error) {
	if err := s.ValidateForFormat(); err != nil {
		return Shape{}, err
	}
	return Shape{N: s.N, E: s.Exponent(), D: s.D, T: s.T, C: s.C}, nil
}

// ParseShape returns the valid shape with the given short or long name.
func ParseShape(name string) (Shape, error) {
	s, err := paramset.ParseFor(name, paramset.Set.ValidateForFormat)
	if err != nil {
		return Shape{}, err
	}
	return ShapeOf(s)
}

// PaperShapes returns the rows of the paper's Table 1, in order.
func PaperShapes() []Shape {
	var shapes []Shape
	for _, s := range paramset.Paper() {
		shape, _ := ShapeOf(s) // These are valid, as the tests show.
		shapes = append(shapes, shape)
	}
	return shapes
}

// Set undoes [ShapeOf].
func (s Shape) Set() paramset.Set {
	return paramset.Set{N: s.N, Q: 1 << uint(s.E), D: s.D, T: s.T, C: s.C}
}

// A returns a = n - k, the number of parity checks.
func (s Shape) A() int { return s.Set().A() }

// R returns r, the rank of a signature.
func (s Shape) R() int { return s.Set().R() }

// M returns m, the degree of GF(q^m).
func (s Shape) M() int { return s.Set().M() }

// Length returns N = n + c, the length of the public code.
func (s Shape) Length() int { return s.Set().Length() }

// PublicKeySize returns the size of an encoded public key in bytes.
func (s Shape) PublicKeySize() int { return gf.PackedSize(s.E, s.A()*(s.Length()-s.A())*s.M()) }

// CompactSignatureSize returns the size of a salt and a support in bytes.
func (s Shape) CompactSignatureSize() int { return SaltSize + gf.PackedSize(s.E, s.R()*(s.M()-s.R())) }

// SignatureSize returns the size of a full signature in bytes.
func (s Shape) SignatureSize() int {
	return s.CompactSignatureSize() + gf.PackedSize(s.E, (s.Length()-s.A())*s.R())
}

// Validate returns an error that names the first rule that s breaks.
func (s Shape) Validate() error {
	set, err := paramset.Binary(s.N, s.E, s.D, s.T, s.C)
	if err != nil {
		return err
	}
	return set.ValidateForFormat()
}

// LongName returns the name that spells out all five numbers.
func (s Shape) LongName() string { return s.Set().LongName() }

// String returns the short name of a set of the paper, and the long name of any other.
func (s Shape) String() string { return s.Set().String() }

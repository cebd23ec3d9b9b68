package scheme

import (
	"fmt"
	"strings"

	"github.com/ranksign/ranksign/internal/gf"
)

// Sizes that are the same for every set, in bytes.
const (
	SeedSize       = 32
	SaltSize       = 16
	MaxContextSize = 255
)

// MaxLength bounds the length of the public code, and MaxDegree the degree m.
const (
	MaxLength = 128
	MaxDegree = 128
)

// A Shape is the five numbers that define a parameter set, without its fields.
// Its methods other than Validate and LongName expect a valid shape.
type Shape struct {
	N int // n, the length of the LRPC code
	E int // e, with q = 2^e
	D int // d, the dimension of the secret space F
	T int // t, the dimension of the erasure space
	C int // c, the number of random columns: the paper's t'
}

// PaperShapes returns the rows of the paper's Table 1, in order.
func PaperShapes() []Shape {
	shapes := make([]Shape, len(paperSets))
	for i, set := range paperSets {
		shapes[i] = set.shape
	}
	return shapes
}

// paperSets holds Table 1, with the modulus that the search finds for each row.
var paperSets = [...]struct {
	shape   Shape
	modulus gf.Modulus
}{
	{Shape{N: 16, E: 40, D: 2, T: 2, C: 2}, gf.Modulus{B: 0b110, Z: 22}},
	{Shape{N: 16, E: 8, D: 2, T: 2, C: 2}, gf.Modulus{B: 0b11, Z: 38}},
	{Shape{N: 16, E: 16, D: 2, T: 2, C: 2}, gf.Modulus{B: 0b110, Z: 32}},
	{Shape{N: 20, E: 8, D: 2, T: 3, C: 3}, gf.Modulus{B: 0b101, Z: 33}},
	{Shape{N: 27, E: 6, D: 3, T: 2, C: 2}, gf.Modulus{B: 0b101, Z: 2}},
	{Shape{N: 48, E: 4, D: 4, T: 5, C: 5}, gf.Modulus{B: 0b1101, Z: 2}},
	{Shape{N: 50, E: 4, D: 5, T: 5, C: 2}, gf.Modulus{B: 0b1111, Z: 8}},
}

// A returns a = n - k, the number of parity checks.
func (s Shape) A() int { return s.N / s.D }

// R returns r, the rank of a signature.
func (s Shape) R() int { return s.T + s.A()/s.D }

// M returns m, the degree of GF(q^m): the one that makes the density exponent zero.
func (s Shape) M() int { return s.R() * (s.D + 1) }

// Length returns N = n + c, the length of the public code.
func (s Shape) Length() int { return s.N + s.C }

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
	var rule string
	// The bounds come first, so that nothing below them overflows.
	switch {
	case s.E < 1 || s.E > gf.MaxBits:
		rule = fmt.Sprintf("e, with q = 2^e, must be from 1 to %d", gf.MaxBits)
	case s.D < 2:
		rule = "d must be at least 2"
	case s.C < 1 || s.C > s.T:
		rule = "c must be from 1 to t"
	case s.N > MaxLength-s.C:
		rule = fmt.Sprintf("the length n + c must be at most %d", MaxLength)
	case s.D > s.N || s.N%(s.D*s.D) != 0:
		rule = "n must be a positive multiple of d^2"
	case s.C >= s.A():
		rule = fmt.Sprintf("c must be less than n/d = %d", s.A())
	case s.T > s.N || s.R() > s.N:
		rule = "the rank r = t + n/d^2 must be at most n"
	case s.M() > MaxDegree:
		rule = fmt.Sprintf("the degree m = r(d+1) = %d must be at most %d", s.M(), MaxDegree)
	default:
		return nil
	}
	return fmt.Errorf("invalid parameter set %s: %s", s.LongName(), rule)
}

// LongName returns the name that spells out all five numbers.
func (s Shape) LongName() string {
	return fmt.Sprintf("n%d-q%d-d%d-t%d-c%d", s.N, s.E, s.D, s.T, s.C)
}

// String returns the short name of a set of the paper, and the long name of any other.
func (s Shape) String() string {
	for _, set := range paperSets {
		if set.shape == s {
			return fmt.Sprintf("n%d-q%d", s.N, s.E)
		}
	}
	return s.LongName()
}

const maxNameSize = 64

// ParseShape returns the valid shape with the given short or long name.
func ParseShape(name string) (Shape, error) {
	if len(name) > maxNameSize {
		return Shape{}, fmt.Errorf("unknown parameter set: the name has more than %d bytes", maxNameSize)
	}
	lower := strings.ToLower(name)
	shortNames := make([]string, len(paperSets))
	for i, set := range paperSets {
		if shortNames[i] = set.shape.String(); shortNames[i] == lower {
			return set.shape, nil
		}
	}
	// Printing the numbers back refuses plus signs, leading zeros and trailing text.
	var s Shape
	if _, err := fmt.Sscanf(lower, "n%d-q%d-d%d-t%d-c%d", &s.N, &s.E, &s.D, &s.T, &s.C); err != nil || s.LongName() != lower {
		return Shape{}, fmt.Errorf("unknown parameter set %q: use one of %s, or n<n>-q<e>-d<d>-t<t>-c<c>",
			name, strings.Join(shortNames, ", "))
	}
	if err := s.Validate(); err != nil {
		return Shape{}, err
	}
	return s, nil
}

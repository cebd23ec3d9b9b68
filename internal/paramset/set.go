// Package paramset holds the rules and the names of parameter sets, for the tuned
// signer and the textbook scheme alike. It builds no field.
package paramset

import (
	"encoding/binary"
	"fmt"
	"math/bits"

	"github.com/ranksign/ranksign/internal/gf"
)

// MaxLength bounds the length of the public code, and MaxDegree the degree m.
const (
	MaxLength = 128
	MaxDegree = 128
)

// A Set is the five numbers that define a parameter set. Its methods A, R and M
// expect a valid one.
type Set struct {
	N int    // n, the length of the LRPC code
	Q uint64 // q, the number of scalars
	D int    // d, the dimension of the secret space F
	T int    // t, the dimension of the erasure space
	C int    // c, the number of random columns: the paper's t'
}

// Paper returns the rows of the paper's Table 1, in order.
func Paper() []Set {
	return []Set{
		{N: 16, Q: 1 << 40, D: 2, T: 2, C: 2},
		{N: 16, Q: 1 << 8, D: 2, T: 2, C: 2},
		{N: 16, Q: 1 << 16, D: 2, T: 2, C: 2},
		{N: 20, Q: 1 << 8, D: 2, T: 3, C: 3},
		{N: 27, Q: 1 << 6, D: 3, T: 2, C: 2},
		{N: 48, Q: 1 << 4, D: 4, T: 5, C: 5},
		{N: 50, Q: 1 << 4, D: 5, T: 5, C: 2},
	}
}

// Binary returns the set with q = 2^e. It checks e alone.
func Binary(n, e, d, t, c int) (Set, error) {
	if e < 1 || e > gf.MaxBits {
		return Set{}, fmt.Errorf("invalid parameter set "+longForm+": e, with q = 2^e, must be from 1 to %d",
			n, fmt.Sprint("q", e), d, t, c, gf.MaxBits)
	}
	return Set{N: n, Q: 1 << e, D: d, T: t, C: c}, nil
}

// Exponent returns e if q = 2^e, and 0 for any other q.
func (s Set) Exponent() int {
	if bits.OnesCount64(s.Q) != 1 {
		return 0
	}
	return bits.TrailingZeros64(s.Q)
}

// A returns a = n - k, the number of parity checks.
func (s Set) A() int { return s.N / s.D }

// R returns r, the rank of a signature.
func (s Set) R() int { return s.T + s.A()/s.D }

// M returns m, the degree of GF(q^m): the one that makes the density exponent zero.
func (s Set) M() int { return s.R() * (s.D + 1) }

// Length returns N = n + c, the length of the public code.
func (s Set) Length() int { return s.N + s.C }

// Tag returns the seven bytes that bind a hash to a valid set. Where q is no power
// of two, the byte for e is zero and eight bytes of q follow.
func (s Set) Tag() []byte {
	tag := []byte{byte(s.N), byte(s.A()), byte(s.M()), byte(s.Exponent()), byte(s.D), byte(s.T), byte(s.C)}
	if s.Exponent() == 0 {
		return binary.LittleEndian.AppendUint64(tag, s.Q)
	}
	return tag
}

// Validate returns an error that names the first rule that s breaks.
func (s Set) Validate() error { return s.invalid(s.brokenRule(0)) }

// ValidateForFormat is Validate for a set whose keys and signatures must have bytes.
func (s Set) ValidateForFormat() error {
	if rule := s.BrokenFormatRule(); rule != "" && s.brokenRule(0) == "" {
		return s.invalid(rule + " for the set to have a byte format; without one it has no files, and serves only for study")
	}
	return s.invalid(s.brokenRule(1))
}

// BrokenFormatRule returns the rule that keeps a valid set from having a byte
// format, or "" if there is none.
func (s Set) BrokenFormatRule() string {
	if s.Exponent() == 0 {
		return "q must be a power of two"
	}
	return s.brokenRule(1)
}

func (s Set) invalid(rule string) error {
	if rule == "" {
		return nil
	}
	return fmt.Errorf("invalid parameter set %s: %s", s.LongName(), rule)
}

func (s Set) brokenRule(leastC int) string {
	if _, _, err := gf.FactorOrder(s.Q); err != nil {
		return err.Error()
	}
	// The bounds come first, so that nothing below them overflows.
	switch {
	case s.D < 2:
		return "d must be at least 2"
	case s.C < leastC || s.C > s.T:
		return fmt.Sprintf("c must be from %d to t", leastC)
	case s.T < 1:
		return "t must be at least 1"
	case s.N > MaxLength-s.C:
		return fmt.Sprintf("the length n + c must be at most %d", MaxLength)
	case s.D > s.N || s.N%(s.D*s.D) != 0:
		return "n must be a positive multiple of d^2"
	case s.C >= s.A():
		return fmt.Sprintf("c must be less than n/d = %d", s.A())
	case s.T > s.N || s.R() > s.N:
		return "the rank r = t + n/d^2 must be at most n"
	case s.M() > MaxDegree:
		return fmt.Sprintf("the degree m = r(d+1) = %d must be at most %d", s.M(), MaxDegree)
	}
	return ""
}

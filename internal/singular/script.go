// Package singular solves quadratic equations over GF(q) with the computer algebra
// system Singular (www.singular.uni-kl.de), which it runs as a program.
package singular

import (
	_ "embed"
	"errors"
	"fmt"
	"strings"

	"github.com/ranksign/ranksign/algebra/field"
)

// A System is equations in the unknowns numbered from 1 to Unknowns. It holds only
// numbers, so no text of a user's can reach a script.
type System struct {
	Field     *field.Field
	Equations [][]Term // Each sum is zero.

	Unknowns int
	Wanted   int // how many of the first unknowns a solution shows
}

// A Term is a multiple of the product of two unknowns. The number 0 stands for none.
type Term struct {
	Coefficient field.Scalar
	X, Y        int
}

// CheckField returns an error if Singular cannot compute in f.
func CheckField(f *field.Field) error {
	if f.Characteristic() >= 1<<31 {
		return errors.New("no prime field of Singular's is above 2^31")
	}
	return nil
}

// smallField is the greatest q whose equations x^q = x are of a degree low enough to help.
const smallField = 3

//go:embed search.sing
var search string

// Script returns a script that prints some solutions in GF(q), if there are any.
func (s System) Script() string {
	var text strings.Builder
	p := s.Field.Characteristic()
	if s.Field.Degree() == 1 {
		fmt.Fprintf(&text, "ring R = %d, (x(1..%d)), dp;\n", p, s.Unknowns)
	} else {
		fmt.Fprintf(&text, "ring R = (%d, a), (x(1..%d)), dp;\nminpoly = %s;\n", p, s.Unknowns, polynomial(s.Field.Modulus()))
	}
	text.WriteString("ideal equations = 0")
	for _, terms := range s.Equations {
		text.WriteString(",\n0")
		for _, term := range terms {
			text.WriteString("+" + s.scalar(term.Coefficient))
			for _, unknown := range []int{term.X, term.Y} {
				if unknown > 0 {
					fmt.Fprintf(&text, "*x(%d)", unknown)
				}
			}
		}
	}
	for i := 1; s.Field.Order() <= smallField && i <= s.Unknowns; i++ {
		fmt.Fprintf(&text, ",\nx(%d)^%d-x(%[1]d)", i, s.Field.Order())
	}
	fmt.Fprintf(&text, ";\nint wanted = %d;\n\n%s", s.Wanted, search)
	return text.String()
}

func (s System) scalar(c field.Scalar) string {
	if s.Field.Degree() == 1 {
		return fmt.Sprint(uint64(c))
	}
	var digits []field.Scalar
	for p := field.Scalar(s.Field.Characteristic()); c > 0; c /= p {
		digits = append(digits, c%p)
	}
	return "(" + polynomial(digits) + ")"
}

// polynomial writes one in a, given its coefficients from the constant on.
func polynomial(coefficients []field.Scalar) string {
	terms := []string{"0"}
	for i, c := range coefficients {
		if c != 0 {
			terms = append(terms, fmt.Sprintf("%d*a^%d", c, i))
		}
	}
	return strings.Join(terms, "+")
}

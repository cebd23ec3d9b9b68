package field

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// unset is how a value prints that no constructor made.
const unset = "<nil>"

// String returns the field's name, such as GF(7) or GF(2^8).
func (f *Field) String() string {
	switch {
	case f == nil || f.q == 0:
		return unset
	case f.modulus == nil:
		return fmt.Sprintf("GF(%d)", f.q)
	}
	return fmt.Sprintf("GF(%d^%d)", f.p, f.Degree())
}

// String returns the field's name, such as GF(7^3) or GF((2^8)^18).
func (k *Extension) String() string {
	switch {
	case k == nil || k.base == nil:
		return unset
	case k.base.modulus == nil:
		return fmt.Sprintf("GF(%d^%d)", k.base.q, k.m)
	}
	return fmt.Sprintf("GF((%d^%d)^%d)", k.base.p, k.base.Degree(), k.m)
}

// definition tells fields apart that have the same name.
func (f *Field) definition() string {
	if f == nil || f.modulus == nil {
		return f.String()
	}
	return fmt.Sprintf("%v modulo %s", f, polynomial(f.modulus, "x"))
}

func (k *Extension) definition() string {
	if k == nil {
		return unset
	}
	return fmt.Sprintf("%v modulo %s over %s", k, polynomial(k.modulus, "X"), k.base.definition())
}

// String returns x as a polynomial, such as 3X^2 + X + 5.
func (x Element) String() string {
	if x.ext == nil {
		return unset
	}
	return polynomial(x.Coefficients(), "X")
}

func polynomial(coefficients []Scalar, variable string) string {
	var terms []string
	for i, c := range slices.Backward(coefficients) {
		if c == 0 {
			continue
		}
		term := ""
		if c != 1 || i == 0 {
			term = fmt.Sprint(c)
		}
		if i > 0 {
			term += variable
		}
		if i > 1 {
			term += "^" + strconv.Itoa(i)
		}
		terms = append(terms, term)
	}
	if terms == nil {
		return "0"
	}
	return strings.Join(terms, " + ")
}

// String returns the elements in parentheses, such as (X + 1, 0, 2X).
func (v Vector) String() string {
	if v.ext == nil {
		return unset
	}
	elements := make([]string, v.Len())
	for i := range elements {
		elements[i] = v.At(i).String()
	}
	return "(" + strings.Join(elements, ", ") + ")"
}

// String returns one line for each row, in brackets, with the columns aligned.
func (a Matrix) String() string {
	if a.field == nil {
		return unset
	}
	return table(a.Rows(), a.Cols(), " ", func(i, j int) string { return fmt.Sprint(a.At(i, j)) })
}

// String returns one line for each row, in brackets, with the columns aligned.
func (a ExtMatrix) String() string {
	if a.Extension() == nil {
		return unset
	}
	return table(a.rows, a.cols, ", ", func(i, j int) string { return a.At(i, j).String() })
}

func table(rows, cols int, separator string, cell func(i, j int) string) string {
	if rows == 0 || cols == 0 {
		return fmt.Sprintf("[%d by %d]", rows, cols)
	}
	cells, widths := make([]string, rows*cols), make([]int, cols)
	for at := range cells {
		cells[at] = cell(at/cols, at%cols)
		widths[at%cols] = max(widths[at%cols], len(cells[at]))
	}
	var lines []string
	for row := range slices.Chunk(cells, cols) {
		for j := range row {
			row[j] = fmt.Sprintf("%*s", widths[j], row[j])
		}
		lines = append(lines, "["+strings.Join(row, separator)+"]")
	}
	return strings.Join(lines, "\n")
}

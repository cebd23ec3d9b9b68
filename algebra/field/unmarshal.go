package field

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/ranksign/ranksign/internal/jsonvalue"
)

// errNoField is the error of reading lists into a zero value.
var errNoField = errors.New("lists of scalars do not name their field: " +
	"unmarshal them into a value that has one, such as k.Zero(), k.ZeroVector(0) or k.ZeroMatrix(0, 0)")

// UnmarshalJSON replaces x by an element of the same field. It reads a list of up
// to m coefficients, the constant first, or an integer of any size whose digits in
// base q are the coefficients.
func (x *Element) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("field", text, x, func(v jsonvalue.Value) (Element, error) {
		if x.ext == nil {
			return Element{}, errNoField
		}
		one := x.ext.ZeroVector(1)
		err := one.read(0, v)
		return one.At(0), err
	})
}

// UnmarshalJSON replaces v by a vector of any length over the same field.
func (v *Vector) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("field", text, v, func(list jsonvalue.Value) (Vector, error) {
		if v.ext == nil {
			return Vector{}, errNoField
		}
		n, err := list.Len(jsonvalue.AtMost(scalarLimit(text)/v.ext.m), "elements")
		if err != nil {
			return Vector{}, err
		}
		result := v.ext.ZeroVector(n)
		return result, list.Each(result.read)
	})
}

// UnmarshalJSON replaces a by a matrix of any shape over the same field. A list of
// no rows says nothing of the columns, so then their number stays.
func (a *Matrix) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("field", text, a, func(list jsonvalue.Value) (Matrix, error) {
		if a.field == nil {
			return Matrix{}, errNoField
		}
		rows, cols, err := readShape(list, a.Cols(), scalarLimit(text), "scalars")
		if err != nil {
			return Matrix{}, err
		}
		result := a.field.ZeroMatrix(rows, cols)
		return result, list.Each(result.readRow)
	})
}

// UnmarshalJSON is [Matrix.UnmarshalJSON] for a matrix of elements.
func (a *ExtMatrix) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("field", text, a, func(list jsonvalue.Value) (ExtMatrix, error) {
		k := a.entries.ext
		if k == nil {
			return ExtMatrix{}, errNoField
		}
		rows, cols, err := readShape(list, a.cols, scalarLimit(text)/k.m, "elements")
		if err != nil {
			return ExtMatrix{}, err
		}
		entries := k.ZeroVector(rows * cols)
		err = list.Each(func(i int, row jsonvalue.Value) error {
			return row.Each(func(j int, element jsonvalue.Value) error { return entries.read(i*cols+j, element) })
		})
		return entries.Reshape(rows, cols), err
	})
}

// scalarLimit returns the most scalars that a text may stand for. One digit can be
// a whole element, so a short text could ask for gigabytes. What MarshalJSON
// writes has two bytes for each scalar, and is always within the limit.
func scalarLimit(text []byte) int { return min(max(1<<26, len(text)/2), maxEntries) }

func readShape(list jsonvalue.Value, colsIfEmpty, limit int, entries string) (rows, cols int, err error) {
	rows, cols, err = list.Shape(jsonvalue.AtMost(limit), jsonvalue.AnySize, entries)
	switch {
	case err != nil:
		return 0, 0, err
	case rows == 0:
		return 0, colsIfEmpty, nil
	case cols > limit/rows:
		return 0, 0, list.Errorf("it is %d by %d, which is past the limit of %d %s", rows, cols, limit, entries)
	}
	return rows, cols, nil
}

// read sets element i of a vector of zeros that is still being built.
func (v Vector) read(i int, element jsonvalue.Value) error {
	coefficients, m := v.Coefficients(), v.ext.m
	if element.IsList() {
		if length, _ := element.Len(jsonvalue.AnySize, ""); length > m {
			return element.Errorf("its length is %d, but an element has at most m = %d scalars", length, m)
		}
		return coefficients.readRow(i, element)
	}
	list, ok := v.ext.base.readDigits(element, m)
	if !ok {
		return element.Mismatch(fmt.Sprintf("a list of up to m = %d scalars, or a whole number below %d^%d with all its digits", m, v.ext.base.q, m))
	}
	for j, c := range list {
		coefficients.grid.set(i, j, c)
	}
	return nil
}

// readRow sets the start of row i of a matrix that is still being built.
func (a Matrix) readRow(i int, row jsonvalue.Value) error {
	return row.Each(func(j int, item jsonvalue.Value) error {
		c, err := a.field.readScalar(item)
		a.grid.set(i, j, c)
		return err
	})
}

// readScalar takes -1 for q - 1 if q is a prime, where it can mean nothing else.
func (f *Field) readScalar(v jsonvalue.Value) (Scalar, error) {
	c, err := v.Uint(f.q - 1)
	if err != nil && f.q == f.p {
		if n := v.Integer(); n != nil && n.Sign() < 0 && n.CmpAbs(new(big.Int).SetUint64(f.q)) < 0 {
			return f.Neg(Scalar(-n.Int64())), nil
		}
	}
	return Scalar(c), err
}

// readDigits returns the digits in base q of a whole number, without leading zeros
// and with the units first, unless there are more than most.
func (f *Field) readDigits(v jsonvalue.Value, most int) (list []Scalar, ok bool) {
	n := v.Integer()
	if n == nil || n.Sign() < 0 {
		return nil, false
	}
	q, digit := new(big.Int).SetUint64(f.q), new(big.Int)
	for n.Sign() > 0 && len(list) < most {
		n.QuoRem(n, q, digit)
		list = append(list, Scalar(digit.Uint64()))
	}
	return list, n.Sign() == 0
}

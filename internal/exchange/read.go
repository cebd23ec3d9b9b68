package exchange

import (
	"fmt"
	"math"
	"strings"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/textbook"
)

// MaxSize is the most bytes that a key's JSON may have. The largest key that
// export writes, with its trapdoor, has under half as many.
const MaxSize = 64 << 20

// ReadPublicKey returns the key that the fields of a [Key] from Q to PublicMatrix
// define, and ignores all others. An error names the field and the place in it.
func ReadPublicKey(text []byte) (*textbook.PublicKey, error) {
	fields, err := readObject(text, "q", "base_modulus", "modulus", "n", "d", "t", "c", "public_matrix")
	if err != nil {
		return nil, err
	}
	p, err := readParameters(fields)
	if err != nil {
		return nil, err
	}
	f, err := readBaseField(p.Q, fields["base_modulus"])
	if err != nil {
		return nil, err
	}
	modulus, err := readScalars(fields["modulus"], p.M()+1, "m + 1", p.Q)
	if err != nil {
		return nil, err
	}
	k, err := f.ExtendBy(modulus)
	if err != nil {
		return nil, fields["modulus"].modulusError(modulus, p.Q)
	}
	matrix, err := readMatrix(fields["public_matrix"], p, k)
	if err != nil {
		return nil, err
	}
	key, err := textbook.NewPublicKey(p, matrix)
	if err != nil { // All is checked by now but the rank.
		return nil, fields["public_matrix"].rankError(matrix)
	}
	return key, nil
}

func readParameters(fields map[string]value) (p textbook.Parameters, err error) {
	if p.Q, err = fields["q"].number(math.MaxUint64); err != nil {
		return p, err
	}
	for i, into := range []*int{&p.N, &p.D, &p.T, &p.C} {
		number, err := fields[[]string{"n", "d", "t", "c"}[i]].number(math.MaxInt32)
		if err != nil {
			return p, err
		}
		*into = int(number)
	}
	if err := p.Validate(); err != nil {
		return p, fmt.Errorf("q, n, d, t and c: %w", pkgerr.Cause(err))
	}
	return p, nil
}

func readBaseField(q uint64, modulus value) (*field.Field, error) {
	f, err := field.New(q)
	switch {
	case err != nil || f.Degree() == 1 && modulus.isAbsent():
		return f, err
	case modulus.isAbsent():
		// Programs differ in their moduli, and under the wrong one a key looks like a random code.
		return nil, modulus.errorf("it is needed, since q = %d is no prime; the modulus that ranksign uses is %s", q, spell(f.Modulus()))
	}
	coefficients, err := readScalars(modulus, f.Degree()+1, "the degree of GF(q) + 1", f.Characteristic())
	if err != nil {
		return nil, err
	}
	own, err := field.NewWithModulus(q, coefficients)
	if err != nil {
		return nil, modulus.modulusError(coefficients, f.Characteristic())
	}
	return own, nil
}

func readMatrix(v value, p textbook.Parameters, k *field.Extension) (field.ExtMatrix, error) {
	rows, err := v.list(p.A(), "n/d", "rows")
	if err != nil {
		return field.ExtMatrix{}, err
	}
	var entries [][]field.Scalar
	for _, row := range rows {
		elements, err := row.list(p.Length(), "n + c", "elements")
		if err != nil {
			return field.ExtMatrix{}, err
		}
		for _, element := range elements {
			scalars, err := readScalars(element, p.M(), "m", p.Q)
			if err != nil {
				return field.ExtMatrix{}, err
			}
			entries = append(entries, scalars)
		}
	}
	coefficients, err := k.Base().Matrix(entries...)
	if err != nil {
		return field.ExtMatrix{}, err
	}
	return k.VectorOf(coefficients).Reshape(p.A(), p.Length()), nil
}

// readScalars reads a list of count scalars below q. Messages give formula as the reason for count.
func readScalars(v value, count int, formula string, q uint64) ([]field.Scalar, error) {
	list, err := v.list(count, formula, "scalars")
	if err != nil {
		return nil, err
	}
	scalars := make([]field.Scalar, count)
	for i, item := range list {
		number, err := item.number(q - 1)
		if err != nil {
			return nil, err
		}
		scalars[i] = field.Scalar(number)
	}
	return scalars, nil
}

// modulusError says why scalars of GF(q), of the right number, define no field.
func (v value) modulusError(coefficients []field.Scalar, q uint64) error {
	if last := len(coefficients) - 1; coefficients[last] != 1 {
		return v.item(last, nil).errorf("it is %d, but must be 1: a modulus is monic, and its constant term comes first", coefficients[last])
	}
	return v.errorf("the polynomial is reducible over GF(%d), so it defines no field", q)
}

// rankError names the first row of v's matrix that depends on those before it.
func (v value) rankError(matrix field.ExtMatrix) error {
	_, independent := matrix.Transpose().Echelon()
	row := 0
	for row < len(independent) && independent[row] == row {
		row++
	}
	return v.item(row, nil).errorf("this row is zero or a combination of those before it, so the matrix has rank %d, not %d",
		len(independent), matrix.Rows())
}

// spell writes scalars as a JSON list.
func spell(scalars []field.Scalar) string { return strings.ReplaceAll(fmt.Sprint(scalars), " ", ",") }

package field

import (
	"encoding/json"
	"strconv"
)

// The receivers here are values, so that a copy of a field marshals too.

// fieldForm is the JSON of both kinds of field.
type fieldForm struct {
	Q           uint64   `json:"q"`
	BaseModulus []Scalar `json:"base_modulus"`
	Modulus     []Scalar `json:"modulus,omitempty"`
}

func null() ([]byte, error) { return []byte("null"), nil }

// MarshalJSON writes f as an object with the fields q and base_modulus.
func (f Field) MarshalJSON() ([]byte, error) {
	if f.q == 0 {
		return null()
	}
	return json.Marshal(fieldForm{f.q, f.modulus, nil})
}

// MarshalJSON writes k as an object with the fields q, base_modulus and modulus.
func (k Extension) MarshalJSON() ([]byte, error) {
	if k.base == nil {
		return null()
	}
	return json.Marshal(fieldForm{k.base.q, k.base.modulus, k.modulus})
}

// MarshalJSON writes x as the list of its m coefficients, the constant first.
func (x Element) MarshalJSON() ([]byte, error) {
	if x.ext == nil {
		return null()
	}
	return json.Marshal(x.Coefficients())
}

// MarshalJSON writes v as a list of elements.
func (v Vector) MarshalJSON() ([]byte, error) {
	if v.ext == nil {
		return null()
	}
	return v.Coefficients().MarshalJSON()
}

// MarshalJSON writes a as a list of rows, each a list of scalars.
func (a Matrix) MarshalJSON() ([]byte, error) {
	if a.field == nil {
		return null()
	}
	return a.appendRows(nil, 0, a.Rows()), nil
}

// MarshalJSON writes a as a list of rows, each a list of elements.
func (a ExtMatrix) MarshalJSON() ([]byte, error) {
	if a.entries.ext == nil {
		return null()
	}
	coefficients := a.entries.Coefficients()
	return appendList(nil, a.rows, func(text []byte, i int) []byte {
		return coefficients.appendRows(text, i*a.cols, a.cols)
	}), nil
}

func (a Matrix) appendRows(text []byte, first, count int) []byte {
	return appendList(text, count, func(text []byte, i int) []byte {
		return appendList(text, a.Cols(), func(text []byte, j int) []byte {
			return strconv.AppendUint(text, uint64(a.grid.at(first+i, j)), 10)
		})
	})
}

func appendList(text []byte, count int, appendItem func(text []byte, i int) []byte) []byte {
	text = append(text, '[')
	for i := range count {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendItem(text, i)
	}
	return append(text, ']')
}

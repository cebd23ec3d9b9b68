package exchange

import (
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/jsonvalue"
)

// A Field is the part of a key or an instance that defines GF(q^m). Embed it.
type Field struct {
	Q           uint64         `json:"q"`
	BaseModulus []field.Scalar `json:"base_modulus"` // nil for a prime q
	Modulus     []field.Scalar `json:"modulus"`
}

// FieldOf returns the form of k.
func FieldOf(k *field.Extension) Field {
	return Field{k.Base().Order(), k.Base().Modulus(), k.Modulus()}
}

// ReadField returns the field that an object defines, as a [Field] does.
func ReadField(object jsonvalue.Value) (*field.Extension, error) {
	k := new(field.Extension)
	if err := object.Decode(k); err != nil {
		return nil, err
	}
	return k, nil
}

// ReadVector reads a list of elements of k. It checks the length first.
func ReadVector(v jsonvalue.Value, k *field.Extension, length jsonvalue.Size) (field.Vector, error) {
	vector := k.ZeroVector(0)
	_, err := v.Len(length, "elements")
	if err == nil {
		err = v.Decode(&vector)
	}
	return vector, err
}

// ReadMatrix reads a list of rows of elements of k. It checks the shape first.
// Package field adds a limit of 2^26 scalars in all.
func ReadMatrix(v jsonvalue.Value, k *field.Extension, height, width jsonvalue.Size) (field.ExtMatrix, error) {
	_, cols, err := v.Shape(height, width, "elements")
	if err != nil {
		return field.ExtMatrix{}, err
	}
	matrix := k.ZeroMatrix(0, cols)
	err = v.Decode(&matrix)
	return matrix, err
}

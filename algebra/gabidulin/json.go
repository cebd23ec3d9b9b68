package gabidulin

import (
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/jsonvalue"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// MarshalJSON writes the coefficients of p, as a list of elements.
func (p Polynomial) MarshalJSON() ([]byte, error) { return p.coefficients.MarshalJSON() }

// UnmarshalJSON replaces p by the polynomial with a list of coefficients in the same
// field. So p must have a field, as NewPolynomial(k.ZeroVector(0)) has.
func (p *Polynomial) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("gabidulin", text, p, func(list jsonvalue.Value) (Polynomial, error) {
		coefficients := p.coefficients
		if err := list.Decode(&coefficients); err != nil {
			return Polynomial{}, err
		}
		return NewPolynomial(coefficients), nil
	})
}

// MarshalJSON writes an object with the fields q, base_modulus, modulus, points and k.
func (c Code) MarshalJSON() ([]byte, error) {
	if c.isUnset() {
		return []byte("null"), nil
	}
	ext := c.points.Extension()
	return jsonvalue.Join(ext, struct {
		Points field.Vector `json:"points"`
		K      int          `json:"k"`
	}{c.points, c.k})
}

// UnmarshalJSON reads what [Code.MarshalJSON] wrote, and checks it as [New] does.
func (c *Code) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("gabidulin", text, c, readCode)
}

func readCode(object jsonvalue.Value) (none Code, err error) {
	fields, err := object.Fields("points", "k")
	if err != nil {
		return none, err
	}
	ext := new(field.Extension)
	if err := object.Decode(ext); err != nil {
		return none, err
	}
	points := ext.ZeroVector(0)
	if err := fields["points"].DecodeList(&points, jsonvalue.AtMost(ext.Degree())); err != nil {
		return none, err
	}
	k, err := fields["k"].Int()
	if err != nil {
		return none, err
	}
	code, err := New(points, k)
	if err != nil {
		return none, pkgerr.Cause(err)
	}
	return *code, nil
}

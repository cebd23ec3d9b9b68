package lrpc

import (
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/jsonvalue"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// MarshalJSON writes the field and H as an instance of ranksign solve has them: in
// q, base_modulus, modulus and parity_check.
func (c Code) MarshalJSON() ([]byte, error) {
	k := c.made.F.Extension()
	if k == nil {
		return []byte("null"), nil
	}
	return jsonvalue.Join(k, struct {
		H field.ExtMatrix `json:"parity_check"`
	}{c.H()})
}

// UnmarshalJSON undoes [Code.MarshalJSON].
func (c *Code) UnmarshalJSON(text []byte) error {
	return jsonvalue.Unmarshal("lrpc", text, c, readCode)
}

func readCode(object jsonvalue.Value) (Code, error) {
	k := new(field.Extension)
	if err := object.Decode(k); err != nil {
		return Code{}, err
	}
	fields, err := object.Fields("parity_check")
	if err != nil {
		return Code{}, err
	}
	H := k.ZeroMatrix(0, 0)
	if err := fields["parity_check"].Decode(&H); err != nil {
		return Code{}, err
	}
	code, err := New(H)
	if err != nil {
		return Code{}, pkgerr.Cause(err)
	}
	return *code, nil
}

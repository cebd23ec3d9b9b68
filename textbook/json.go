package textbook

import (
	"errors"
	"fmt"
	"math"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/jsonvalue"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// MarshalJSON writes the fields that define a key in the JSON of ranksign export.
func (pk PublicKey) MarshalJSON() ([]byte, error) {
	if pk.params == (Parameters{}) {
		return []byte("null"), nil
	}
	p, k := pk.params, pk.matrix.Extension()
	return jsonvalue.Join(k, struct {
		N      int             `json:"n"`
		D      int             `json:"d"`
		T      int             `json:"t"`
		C      int             `json:"c"`
		Matrix field.ExtMatrix `json:"public_matrix"`
	}{p.N, p.D, p.T, p.C, pk.matrix})
}

// UnmarshalJSON sets a zero PublicKey from what [PublicKey.MarshalJSON] or ranksign
// export wrote, and ignores all other fields. An error names the place.
func (pk *PublicKey) UnmarshalJSON(text []byte) error {
	if pk.params != (Parameters{}) {
		return errorf("keys never change: unmarshal into a nil pointer or a zero value")
	}
	return jsonvalue.Unmarshal("textbook", text, pk, readPublicKey)
}

// MarshalJSON fails, so that no secret is written by accident. To store a key,
// marshal its PublicKey and its Trapdoor; [NewPrivateKey] joins them again.
func (PrivateKey) MarshalJSON() ([]byte, error) { return nil, wrap(errPrivate) }

// UnmarshalJSON fails, as [PrivateKey.MarshalJSON] does.
func (*PrivateKey) UnmarshalJSON([]byte) error { return wrap(errPrivate) }

var errPrivate = errors.New("a private key has no JSON, lest it leak: store its PublicKey and its Trapdoor, and join them with NewPrivateKey")

func readPublicKey(object jsonvalue.Value) (none PublicKey, err error) {
	fields, err := object.Fields("q", "modulus", "n", "d", "t", "c", "public_matrix")
	if err != nil {
		return none, err
	}
	p, err := readParameters(fields)
	if err != nil {
		return none, err
	}
	rows := fields["public_matrix"]
	if _, _, err := rows.Shape(jsonvalue.Exactly("n/d", p.A()), jsonvalue.Exactly("n + c", p.Length()), "elements"); err != nil {
		return none, err
	}
	k, err := readExtension(object, fields["modulus"], p)
	if err != nil {
		return none, err
	}
	matrix := k.ZeroMatrix(0, 0)
	if err := rows.Decode(&matrix); err != nil {
		return none, err
	}
	pk, err := NewPublicKey(p, matrix)
	if err != nil { // All is checked by now but the rank.
		return none, rankError(rows, matrix)
	}
	return *pk, nil
}

func readParameters(fields map[string]jsonvalue.Value) (p Parameters, err error) {
	if p.Q, err = fields["q"].Uint(math.MaxUint64); err != nil {
		return p, err
	}
	for i, into := range []*int{&p.N, &p.D, &p.T, &p.C} {
		if *into, err = fields[[]string{"n", "d", "t", "c"}[i]].Int(); err != nil {
			return p, err
		}
	}
	if err := p.Validate(); err != nil {
		return p, fmt.Errorf("q, n, d, t and c: %w", pkgerr.Cause(err))
	}
	return p, nil
}

func readExtension(object, modulus jsonvalue.Value, p Parameters) (*field.Extension, error) {
	if modulus.IsList() {
		if _, err := modulus.Len(jsonvalue.Exactly("m + 1", p.M()+1), "scalars"); err != nil {
			return nil, modulus.Errorf("%w: it defines GF(q^m) over GF(q), and m = (t + n/d^2)(d + 1)", errors.Unwrap(err))
		}
	}
	k := new(field.Extension)
	if err := object.Decode(k); err != nil {
		return nil, err
	}
	if k.Degree() != p.M() {
		return nil, modulus.Errorf("the polynomial has degree %d, but must have m = %d", k.Degree(), p.M())
	}
	return k, nil
}

// rankError names the first row of a matrix that depends on those before it.
func rankError(rows jsonvalue.Value, matrix field.ExtMatrix) error {
	_, independent := matrix.Transpose().Echelon()
	row := 0
	for row < len(independent) && independent[row] == row {
		row++
	}
	return rows.At(row).Errorf("this row is zero or a combination of those before it, so the matrix has rank %d, not %d",
		len(independent), matrix.Rows())
}

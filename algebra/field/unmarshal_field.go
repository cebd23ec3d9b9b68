package field

import (
	"errors"
	"fmt"
	"math"

	"github.com/ranksign/ranksign/internal/jsonvalue"
	"github.com/ranksign/ranksign/internal/pkgerr"
)

// errInUse is the error of reading into a field that other values may share.
var errInUse = errors.New("a field never changes: unmarshal into a nil pointer or a zero value")

// UnmarshalJSON sets a zero Field from an object with the fields q and base_modulus.
func (f *Field) UnmarshalJSON(text []byte) error {
	var read *Field
	switch err := jsonvalue.Unmarshal("field", text, &read, readField); {
	case read == nil || f.Equal(read):
		return err
	case f.q != 0:
		return errorf("%w", errInUse)
	}
	*f = *read
	return nil
}

// UnmarshalJSON sets a zero Extension from an object with the fields q,
// base_modulus and modulus, such as a key that ranksign exports.
func (k *Extension) UnmarshalJSON(text []byte) error {
	var read *Extension
	switch err := jsonvalue.Unmarshal("field", text, &read, readExtension); {
	case read == nil || k.Equal(read):
		return err
	case k.base != nil:
		return errorf("%w", errInUse)
	}
	*k = *read
	return nil
}

func readField(object jsonvalue.Value) (*Field, error) {
	fields, err := object.Fields("q", "base_modulus")
	if err != nil {
		return nil, err
	}
	q, err := fields["q"].Uint(math.MaxUint64)
	if err != nil {
		return nil, err
	}
	standard, err := New(q)
	if err != nil {
		return nil, pkgerr.Cause(err)
	}
	given := fields["base_modulus"]
	if _, notEmpty := given.Len(jsonvalue.AtMost(0), ""); given.IsAbsent() || notEmpty == nil {
		if q == standard.p {
			return standard, nil
		}
		// To offer ours would mislead: under the wrong modulus, a key looks like a random code.
		return nil, given.Errorf("it is needed, since q = %d is no prime, and programs differ in how they build GF(q); "+
			"yours is list(Fq.modulus()) in Sage, and Vecrev(w.mod) for a scalar w in PARI/GP", q)
	}
	prime, e := standard.primeField(), standard.Degree()
	modulus, err := prime.readModulus(given, jsonvalue.Exactly("the degree of GF(q) + 1", e+1))
	if err != nil {
		return nil, err
	}
	f, err := NewWithModulus(q, modulus)
	if err != nil {
		return nil, prime.modulusError(given, modulus, e, "")
	}
	return f, nil
}

func readExtension(object jsonvalue.Value) (*Extension, error) {
	f, err := readField(object)
	if err != nil {
		return nil, err
	}
	fields, err := object.Fields("modulus")
	if err != nil {
		return nil, err
	}
	given := fields["modulus"]
	modulus, err := f.readModulus(given, jsonvalue.AtMost(maxBinaryDegree+1))
	if err != nil {
		return nil, err
	}
	if err := f.checkDegree(max(len(modulus)-1, 0)); err != nil {
		return nil, given.Errorf("%w", pkgerr.Cause(err))
	}
	k, err := f.ExtendBy(modulus)
	if err != nil {
		hint := ""
		if f.q != f.p {
			hint = fmt.Sprintf(", that it defines GF(q^m) over GF(q) and not over GF(%d), and that base_modulus is right", f.p)
		}
		return nil, f.modulusError(given, modulus, len(modulus)-1, hint)
	}
	return k, nil
}

// readModulus reads a list of scalars of f, or an integer that has them as its digits.
func (f *Field) readModulus(v jsonvalue.Value, size jsonvalue.Size) (modulus []Scalar, err error) {
	if list, ok := f.readDigits(v, maxBinaryDegree+1); ok && len(list) > 0 {
		return list, nil
	}
	if _, err := v.Len(size, "scalars"); err != nil {
		return nil, err
	}
	err = v.Each(func(_ int, item jsonvalue.Value) error {
		c, err := f.readScalar(item)
		modulus = append(modulus, c)
		return err
	})
	return modulus, err
}

// modulusError says why scalars of f define no field of the given degree.
func (f *Field) modulusError(v jsonvalue.Value, modulus []Scalar, degree int, hint string) error {
	switch last := len(modulus) - 1; {
	case last != degree:
		return v.Errorf("the polynomial has degree %d, but must have %d", last, degree)
	case modulus[last] != 1:
		return v.At(last).Errorf("it is %d, but must be 1: a modulus is monic, and its constant term comes first", modulus[last])
	}
	return v.Errorf("the polynomial is reducible over GF(%d), so it defines no field; check that its constant term comes first%s", f.q, hint)
}

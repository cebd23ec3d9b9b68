package exchange

import (
	"cmp"
	"encoding/hex"
	"fmt"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/jsonvalue"
	"github.com/ranksign/ranksign/internal/pkgerr"
	"github.com/ranksign/ranksign/textbook"
)

// An Imported is a key that a user brought. Only its public part has been read.
type Imported struct {
	*textbook.PublicKey
	object jsonvalue.Value
}

// Import reads the fields of a [Key] from Q to PublicMatrix, and ignores all others.
// An error names the field and the place in it.
func Import(file []byte) (*Imported, error) {
	object, err := Parse(file)
	if err != nil {
		return nil, err
	}
	key := new(textbook.PublicKey)
	if err := object.Decode(key); err != nil {
		return nil, err
	}
	return &Imported{key, object}, nil
}

// Whole returns the key with the trapdoor and the signature that its file has, once
// it has checked them. For a signature that is not good, the error matches
// [ranksign.ErrInvalidSignature].
func (im *Imported) Whole() (*Key, error) {
	fields, err := im.object.Fields("trapdoor", "signature")
	if err != nil {
		return nil, err
	}
	key := Public(im.PublicKey)
	if v := fields["trapdoor"]; !v.IsAbsent() {
		private, err := im.readTrapdoor(v)
		if err != nil {
			return nil, err
		}
		key = Private(private)
	}
	if v := fields["signature"]; !v.IsAbsent() {
		if key.Signature, err = im.readSignature(v); err != nil {
			return nil, err
		}
	}
	return key, nil
}

func (im *Imported) readTrapdoor(object jsonvalue.Value) (*textbook.PrivateKey, error) {
	fields, err := object.Fields("F", "H", "R", "A", "P")
	if err != nil {
		return nil, err
	}
	p, k := im.Parameters(), im.Matrix().Extension()
	rows, length := jsonvalue.Exactly("n/d", p.A()), jsonvalue.Exactly("n + c", p.Length())
	t := textbook.Trapdoor{P: k.Base().Identity(0)}
	var errs [5]error
	t.F, errs[0] = ReadVector(fields["F"], k, jsonvalue.Exactly("d", p.D))
	t.H, errs[1] = ReadMatrix(fields["H"], k, rows, jsonvalue.Exactly("n", p.N))
	t.R, errs[2] = ReadMatrix(fields["R"], k, rows, jsonvalue.Exactly("c", p.C))
	t.A, errs[3] = ReadMatrix(fields["A"], k, rows, rows)
	if _, _, errs[4] = fields["P"].Shape(length, length, "scalars"); errs[4] == nil {
		errs[4] = fields["P"].Decode(&t.P)
	}
	if err := cmp.Or(errs[:]...); err != nil {
		return nil, err
	}
	key, err := textbook.NewPrivateKey(im.PublicKey, t)
	if err != nil {
		return nil, object.Errorf("%w", pkgerr.Cause(err))
	}
	return key, nil
}

// readSignature takes the syndrome on trust, since a file need not hold its message.
func (im *Imported) readSignature(object jsonvalue.Value) (*Signature, error) {
	fields, err := object.Fields("salt", "syndrome", "error")
	if err != nil {
		return nil, err
	}
	p, k := im.Parameters(), im.Matrix().Extension()
	digits, _ := fields["salt"].Text()
	salt, err := hex.DecodeString(digits)
	if err != nil || len(salt) != textbook.SaltSize {
		return nil, fields["salt"].Mismatch(fmt.Sprintf("%d hexadecimal digits in quotes", 2*textbook.SaltSize))
	}
	s, errS := ReadVector(fields["syndrome"], k, jsonvalue.Exactly("n/d", p.A()))
	e, errE := ReadVector(fields["error"], k, jsonvalue.Exactly("n + c", p.Length()))
	switch err := cmp.Or(errS, errE); {
	case err != nil:
		return nil, err
	case !im.Matrix().MulVector(e).Equal(s):
		return nil, fmt.Errorf("%w: the public matrix does not take its error to its syndrome", ranksign.ErrInvalidSignature)
	case rank.Weight(e) != p.R():
		return nil, fmt.Errorf("%w: its error has rank %d, not r = %d", ranksign.ErrInvalidSignature, rank.Weight(e), p.R())
	}
	return SignatureOf(textbook.Signature{Salt: [textbook.SaltSize]byte(salt), Error: e}, s), nil
}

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
	empty := k.Identity(0)
	t := textbook.Trapdoor{F: k.ZeroVector(0), H: empty, R: empty, A: empty, P: k.Base().Identity(0)}
	if err := cmp.Or(
		fields["F"].DecodeList(&t.F, jsonvalue.Exactly("d", p.D)),
		fields["H"].DecodeRows(&t.H, rows, jsonvalue.Exactly("n", p.N)),
		fields["R"].DecodeRows(&t.R, rows, jsonvalue.Exactly("c", p.C)),
		fields["A"].DecodeRows(&t.A, rows, rows),
		fields["P"].DecodeRows(&t.P, length, length),
	); err != nil {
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
	s, e := k.ZeroVector(0), k.ZeroVector(0)
	switch err := cmp.Or(
		fields["syndrome"].DecodeList(&s, jsonvalue.Exactly("n/d", p.A())),
		fields["error"].DecodeList(&e, jsonvalue.Exactly("n + c", p.Length())),
	); {
	case err != nil:
		return nil, err
	case !im.Matrix().MulVector(e).Equal(s):
		return nil, fmt.Errorf("%w: the public matrix does not take its error to its syndrome", ranksign.ErrInvalidSignature)
	case rank.Weight(e) != p.R():
		return nil, fmt.Errorf("%w: its error has rank %d, not r = %d", ranksign.ErrInvalidSignature, rank.Weight(e), p.R())
	}
	return SignatureOf(textbook.Signature{Salt: [textbook.SaltSize]byte(salt), Error: e}, s), nil
}

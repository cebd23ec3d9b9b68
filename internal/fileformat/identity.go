package fileformat

import (
	"crypto/sha3"
	"encoding/hex"
	"fmt"

	"github.com/cloudflare/circl/sign/mldsa/mldsa44"

	"github.com/ranksign/ranksign/internal/scheme"
)

// A Kind says which schemes a key signs with.
type Kind string

// The kinds of key.
const (
	Hybrid Kind = "hybrid" // RankSign and ML-DSA-44
	Pure   Kind = "pure"   // RankSign alone, which anyone can forge
)

// A KeyID is a hash of a public key, with its kind and its set.
type KeyID [16]byte

func (id KeyID) String() string { return hex.EncodeToString(id[:]) }

// An Identity names a key. Every file starts with one.
type Identity struct {
	Kind  Kind
	Shape scheme.Shape
	ID    KeyID
}

func identify(kind Kind, shape scheme.Shape, publicKey []byte) Identity {
	input := joinFields([]byte("RankSign key ID v1"), []byte(kind), []byte(shape.String()), publicKey)
	return Identity{kind, shape, KeyID(sha3.SumSHAKE256(input, len(KeyID{})))}
}

// join returns the body of a file: the identity, and then the given fields.
func (id Identity) join(fields ...[]byte) []byte {
	return append(joinFields([]byte(id.Kind), []byte(id.Shape.String()), id.ID[:]), joinFields(fields...)...)
}

// splitIdentity undoes join. It does no work that depends on the set.
func splitIdentity(body []byte, fields ...*[]byte) (Identity, error) {
	var kind, set, id []byte
	if err := splitFields(body, append([]*[]byte{&kind, &set, &id}, fields...)...); err != nil {
		return Identity{}, err
	}
	if Kind(kind) != Hybrid && Kind(kind) != Pure {
		return Identity{}, fmt.Errorf("unknown kind %.20q", kind)
	}
	shape, err := scheme.ParseShape(string(set))
	if err != nil {
		return Identity{}, err
	}
	if shape.String() != string(set) {
		return Identity{}, fmt.Errorf("the set %s is spelled %q", shape, set)
	}
	if err := checkSize("key ID", id, len(KeyID{})); err != nil {
		return Identity{}, err
	}
	return Identity{Kind(kind), shape, KeyID(id)}, nil
}

func checkSize(name string, field []byte, size int) error {
	if len(field) != size {
		return fmt.Errorf("its %s field has %d bytes, but must have %d", name, len(field), size)
	}
	return nil
}

func (id Identity) String() string { return fmt.Sprintf("%s %s key %s", id.Kind, id.Shape, id.ID) }

// SignatureSize returns the size of the key's signatures of a form, in bytes.
func (id Identity) SignatureSize(form Form) int {
	size := id.Shape.SignatureSize()
	if form == Compact {
		size = id.Shape.CompactSignatureSize()
	}
	if id.Kind == Hybrid {
		size += mldsa44.SignatureSize
	}
	return size
}

// PublicKeySize returns the size of the key's encoding in bytes.
func (id Identity) PublicKeySize() int {
	if id.Kind == Hybrid {
		return id.Shape.PublicKeySize() + mldsa44.PublicKeySize
	}
	return id.Shape.PublicKeySize()
}

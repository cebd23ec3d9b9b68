package sigfile

import (
	"io"
	"slices"
	"time"

	"github.com/ranksign/ranksign/internal/fileformat"
)

// A Statement is what a key has signed about a file.
//
// The signer chose its name and its comment, and they may hold any bytes. Quote
// them to print them, and do not use the name as a path.
type Statement struct {
	Signer  *PublicKey
	Digest  [32]byte  // the BLAKE3 hash of the content
	Name    string    // the file's base name, or empty if it had none
	Time    time.Time // by the signer's clock, to the second, or the zero time if none was signed
	Comment string
}

// VerifyFile returns the signed statement if signature, the text of a .rsig
// file, is k's signature of all that content yields. Otherwise it returns an error.
//
// It reads content in constant memory, and only once the signature has proved
// to be k's. Use none of the content until VerifyFile has returned.
func (k *PublicKey) VerifyFile(content io.Reader, signature []byte) (*Statement, error) {
	return KeyRing{k}.VerifyFile(content, signature)
}

// VerifyFile is [PublicKey.VerifyFile] for a signature by any key of the ring.
func (r KeyRing) VerifyFile(content io.Reader, signature []byte) (*Statement, error) {
	if len(r) == 0 || slices.ContainsFunc(r, (*PublicKey).isUnset) {
		return nil, errNoKey
	}
	if content == nil {
		return nil, errNoContent
	}
	s, err := fileformat.ParseSignature(signature)
	if err != nil {
		return nil, err
	}
	i := slices.IndexFunc(r, func(k *PublicKey) bool { return k.key.ID == s.ID })
	if i < 0 {
		return nil, &UnknownKeyError{s.ID.String()}
	}
	if err := r[i].key.Verify(s); err != nil {
		return nil, err
	}
	digest, err := fileformat.DigestOf(content)
	if err != nil {
		return nil, err
	}
	if digest != s.Digest {
		return nil, otherContentError{}
	}
	return &Statement{r[i], digest, s.Name, s.GivenTime(), s.Comment}, nil
}

// An UnknownKeyError rejects a signature that names none of the trusted keys.
type UnknownKeyError struct {
	ID string // of the key that the signature names, which is only a claim
}

func (e *UnknownKeyError) Error() string { return "the signature claims to be by key " + e.ID }

// Unwrap returns [ErrInvalidSignature].
func (*UnknownKeyError) Unwrap() error { return ErrInvalidSignature }

type otherContentError struct{}

func (otherContentError) Error() string { return "its content is not what was signed" }
func (otherContentError) Unwrap() error { return ErrInvalidSignature }

package sigfile

import (
	"io"
	"time"

	"github.com/ranksign/ranksign/internal/fileformat"
)

// A PrivateKey signs files. Printing one shows no secret.
type PrivateKey struct{ key *fileformat.PrivateKey }

// ParsePrivateKey parses the text of a .key file. It ignores the passphrase if
// the key has none. Opening a key that has one takes up to 128 MiB of memory.
func ParsePrivateKey(text []byte, passphrase string, opts *ParseOptions) (*PrivateKey, error) {
	file, err := fileformat.ParsePrivateKey(text)
	if err != nil {
		return nil, err
	}
	key, err := file.Unlock(passphrase)
	if err != nil {
		return nil, err
	}
	if err := opts.check(key.Public); err != nil {
		return nil, err
	}
	return &PrivateKey{key}, nil
}

func (k *PrivateKey) isUnset() bool { return k == nil || k.key == nil }

// PublicKey returns the key that verifies k's signatures.
func (k *PrivateKey) PublicKey() *PublicKey {
	if k.isUnset() {
		return nil
	}
	return &PublicKey{k.key.Public}
}

// SignOptions say what is signed with a file, and how. Nil is the same as the zero value.
type SignOptions struct {
	// Name is the file's base name, of at most 4096 bytes.
	Name string

	// Comment is one line of UTF-8 without control characters, of at most 4096 bytes.
	Comment string

	// Time is the signed time, in the years 1970 to 9999. If it is zero, the
	// present is signed, or no time if Deterministic is set. The first second of
	// 1970 stands for no time.
	Time time.Time

	// Compact halves the RankSign half of the signature, which makes it slower to verify.
	Compact bool

	// Deterministic signs without random bytes, so that the same key, content and
	// options always give the same signature file.
	Deterministic bool
}

// SignFile returns the text of a .rsig file for all that content yields, which
// it reads in constant memory. It verifies the signature before it returns it.
//
// If content is an open file, such as an [*os.File], and its size or its time of
// modification changes while it is read, SignFile returns an error.
func (k *PrivateKey) SignFile(content io.Reader, opts *SignOptions) ([]byte, error) {
	switch {
	case k.isUnset():
		return nil, errNoKey
	case content == nil:
		return nil, errNoContent
	case opts == nil:
		opts = new(SignOptions)
	}
	return fileformat.SignFile(k.key.Public, k.key.Signer, content, fileformat.SignOptions(*opts))
}

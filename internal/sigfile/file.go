// Package sigfile reads and writes the key files and signature files of
// docs/spec.md. It treats every file as hostile: each has a size limit, and so
// has the work that it can ask for.
//
// To verify, read a [PublicKey] and a [Signature], call [PublicKey.Verify], and
// compare the signature's Digest with that of [DigestOf]. To sign, call [Sign].
package sigfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// The endings of file names.
const (
	PublicKeySuffix  = ".pub"
	PrivateKeySuffix = ".key"
	SignatureSuffix  = ".rsig"
)

// MaxFileSize is the size of the largest key file or signature file in bytes.
const MaxFileSize = 1 << 20

var errTooLarge = errors.New("the file is over the limit of 1 MiB for keys and signatures")

// Open opens a file to read, but no directory. Its error names the cause and
// leaves the path to the caller.
func Open(path string) (*os.File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, errors.Join(errors.New("it is a directory, not a file"), f.Close())
	}
	return f, nil
}

func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// Read parses all that r yields, and reads no further than the size limit.
func Read[T any](r io.Reader, parse func([]byte) (T, error)) (T, error) {
	var none T
	file, err := io.ReadAll(io.LimitReader(r, MaxFileSize+1))
	if err != nil {
		return none, withoutPath(err)
	}
	if len(file) > MaxFileSize {
		return none, errTooLarge
	}
	return parse(file)
}

// ReadFile is [Read] for the file at path, which its errors start with. A
// public key, for one, is read by ReadFile(path, ParsePublicKey).
func ReadFile[T any](path string, parse func([]byte) (T, error)) (parsed T, err error) {
	f, err := Open(path)
	if err == nil {
		defer f.Close() //nolint:errcheck // It was only read.
		parsed, err = Read(f, parse)
	}
	if err != nil {
		return parsed, fmt.Errorf("%s: %w", path, err)
	}
	return parsed, nil
}

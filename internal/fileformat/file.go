// Package fileformat reads and writes the key files and signature files of
// docs/spec.md. It treats every file as hostile: each has a size limit, and so
// has the work that it can ask for.
//
// To verify, read a [PublicKey] and a [Signature], call [PublicKey.Verify], and
// compare the signature's Digest with that of [DigestOf]. To sign, call [Sign].
package fileformat

import (
	"bytes"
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

var errTooLarge = errors.New("the file is too large: a key, signature or passphrase file has at most 1 MiB")

// CheckFile returns an error if path is missing or a directory. It opens
// nothing, so a named pipe loses no data. The error names the cause and leaves
// the path to the caller.
func CheckFile(path string) error {
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return errors.New("it is a directory, not a file")
	}
	return withoutPath(err)
}

// Open opens a file to read, with errors like those of [CheckFile].
func Open(path string) (*os.File, error) {
	if err := CheckFile(path); err != nil {
		return nil, err
	}
	f, err := os.Open(path)
	return f, withoutPath(err)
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
	file := bytes.NewBuffer(make([]byte, 0, 8<<10)) // room for the default set's files
	if _, err := file.ReadFrom(io.LimitReader(r, MaxFileSize+1)); err != nil {
		return none, withoutPath(err)
	}
	if file.Len() > MaxFileSize {
		return none, errTooLarge
	}
	return parse(file.Bytes())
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

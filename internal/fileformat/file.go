// Package fileformat reads and writes the key files and signature files of
// docs/spec.md. It treats every file as hostile: each has a size limit, and so
// has the work that it can ask for.
//
// Package sigfile is its public face, and the one place that verifies a file.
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

func tooLarge(limit int) error {
	return fmt.Errorf("the file is too large: a file of this kind has at most %.4g MiB", float64(limit)/(1<<20))
}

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

// ReadAll returns all that r yields, and reads no further than one byte past limit.
func ReadAll(r io.Reader, limit int) ([]byte, error) {
	file := bytes.NewBuffer(make([]byte, 0, 8<<10)) // room for the default set's files
	if _, err := file.ReadFrom(io.LimitReader(r, int64(limit)+1)); err != nil {
		return nil, withoutPath(err)
	}
	if file.Len() > limit {
		return nil, tooLarge(limit)
	}
	return file.Bytes(), nil
}

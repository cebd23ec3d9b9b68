// Package input opens and reads the files that a command line names, standard
// input and pipes among them.
package input

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// StdioPath stands for standard input or output where a file is named.
const StdioPath = "-"

// ShownPath returns what messages call the input at path.
func ShownPath(path string) string {
	if path == StdioPath {
		return "standard input"
	}
	return path
}

// Stat is [os.Stat], but knows the name of standard input.
func Stat(path string) (fs.FileInfo, error) {
	if path == StdioPath {
		return os.Stdin.Stat()
	}
	return os.Stat(path)
}

var descriptorPath = regexp.MustCompile(`^(?:/dev/stdin|(?:/dev|/proc/[^/]+)/fd/(\d+))$`)

// DescriptorOf returns the number of the open file that path stands for, as
// /dev/fd/63 does for a shell's <(command), or "" for a file with a name.
func DescriptorOf(path string) string {
	match := descriptorPath.FindStringSubmatch(filepath.Clean(path))
	switch {
	case match != nil && match[1] != "":
		return match[1]
	case match != nil || path == StdioPath:
		return "0"
	}
	return ""
}

// CheckStdinReadOnce refuses a command line with two readers of standard input
// or of another pipe, by whatever names. The second would find it empty.
func CheckStdinReadOnce(paths ...string) error {
	stdin, _ := os.Stdin.Stat() // SameFile is false for nil.
	stdinTaken := false
	var pipes []fs.FileInfo
	for _, path := range paths {
		info, err := Stat(path)
		isPipe := err == nil && info.Mode()&(fs.ModeNamedPipe|fs.ModeSocket) != 0
		switch {
		case DescriptorOf(path) == "0" || isPipe && os.SameFile(info, stdin):
			if stdinTaken {
				return errors.New("standard input is named more than once, but can be read only once")
			}
			stdinTaken = true
		case isPipe:
			if slices.ContainsFunc(pipes, func(pipe fs.FileInfo) bool { return os.SameFile(pipe, info) }) {
				return fmt.Errorf("%s: the pipe is named more than once, but can be read only once", path)
			}
			pipes = append(pipes, info)
		}
	}
	return nil
}

// maxNameSize is the longest name of a file on the usual file systems.
const maxNameSize = 255

// Open opens a file, or returns standard input. Its errors start with the path.
func Open(path string) (*os.File, error) {
	if path == StdioPath {
		return os.Stdin, nil
	}
	f, err := fileformat.Open(path)
	return f, OpenError(path, err)
}

// OpenError puts the path before the cause for which a file did not open, unless
// the path is rather the text of a file, which may be a secret.
func OpenError(path string, cause error) error {
	switch {
	case cause == nil:
		return nil
	case path == "":
		return errors.New("a file name is needed, but an empty one was given")
	case strings.Contains(path, "\n") || strings.Contains(path, "BEGIN RANKSIGN") || len(path) > maxNameSize && !strings.ContainsAny(path, ". "):
		return WithPipeHint(fmt.Errorf("a file name is needed, but an argument is like the text of a file: %w", cause), "")
	}
	return fmt.Errorf("%s: %w", path, cause)
}

// WithPipeHint tells someone who gave a file's content in place of its name how
// to pass it. flag is the one that took it, or "" if that is not known.
func WithPipeHint(err error, flag string) error {
	return console.WithHint(err, "the value is not shown, since it may be a secret; to pass it without a file, "+
		"pipe it and give - as the name: printenv VARIABLE | ranksign ... %s -", cmp.Or(flag, "-k"))
}

// Close closes what [Open] returned, unless that is standard input.
func Close(f *os.File) {
	if f != os.Stdin {
		_ = f.Close() // It was only read.
	}
}

// ReadFile parses a file of at most limit bytes. Its errors start with the path.
func ReadFile[T any](path string, limit int, parse func([]byte) (T, error)) (parsed T, err error) {
	f, err := Open(path)
	if err != nil {
		return parsed, err
	}
	defer Close(f)
	file, err := fileformat.ReadAll(f, limit)
	if err == nil {
		parsed, err = parse(file)
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", ShownPath(path), err)
	}
	return parsed, err
}

// ReadText parses a text file of at most limit bytes, or standard input. parse
// sees UTF-8 with LF and no byte-order mark, however the file was saved.
func ReadText[T any](path string, limit int, parse func([]byte) (T, error)) (T, error) {
	return ReadFile(path, limit, func(file []byte) (parsed T, err error) {
		text, err := fileformat.DecodeText(file)
		if err != nil {
			return parsed, err
		}
		return parse(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")))
	})
}

// ReadArmored parses a key or a signature from a file or from standard input. A
// file of the wrong type gets a hint.
func ReadArmored[T any](path string, parse func([]byte) (T, error)) (T, error) {
	parsed, err := ReadFile(path, fileformat.MaxFileSize, parse)
	wrong, ok := errors.AsType[*fileformat.WrongTypeError](err)
	switch {
	case !ok:
	case wrong.Want == fileformat.TypePrivateKey:
		err = console.WithHint(err, "-k takes your private key, the %s file", fileformat.PrivateKeySuffix)
	case wrong.Want == fileformat.TypeSignature:
		err = console.WithHint(err, "-s takes the signature, the %s file", fileformat.SignatureSuffix)
	case wrong.Got == fileformat.TypePrivateKey:
		err = console.WithHint(err, "keep that file secret; -p takes the %s file, which 'ranksign pubkey' can print", fileformat.PublicKeySuffix)
	default:
		err = console.WithHint(err, "-p takes the signer's public key, the %s file", fileformat.PublicKeySuffix)
	}
	return parsed, err
}

// CheckSecretFile returns an error, which does not repeat path, unless the flag
// of a secret names a file. If it does not, path may be the secret itself.
func CheckSecretFile(flag, path string) error {
	if path == StdioPath {
		return nil
	}
	if _, err := os.Stat(path); err != nil {
		return WithPipeHint(fmt.Errorf("%s needs a file name, and its value is none: %w", flag, errors.Unwrap(err)), flag)
	}
	return nil
}

// Package atomicfile writes files that appear whole or not at all, whether the
// disk fills up or the process is killed.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// The modes of new files, before the umask.
const (
	Public  fs.FileMode = 0o666
	Private fs.FileMode = 0o600
)

// A File is a file to write.
type File struct {
	Path string
	Data []byte
	Mode fs.FileMode
}

// Check returns the error that [Write] would for what is at path now, so that
// a caller can fail before long work. The error for a file that only needs
// replace matches [fs.ErrExist].
func Check(path string, replace bool) error {
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		_, err = os.Stat(directoryOf(path))
	case err != nil:
	case info.IsDir():
		err = errors.New("it is a directory")
	case !info.Mode().IsRegular():
		err = errors.New("it is a symbolic link or a special file")
	case !replace:
		err = fs.ErrExist
	}
	return cannotWrite(path, err)
}

// Write writes the files under temporary names, and only when all are on disk
// gives them their own, in order. Unless replace is set, it takes no name that
// exists, and leaves either all files or none.
func Write(replace bool, files ...File) error {
	temporary := make([]string, len(files))
	for i, file := range files {
		if err := Check(file.Path, replace); err != nil {
			return err
		}
		temporary[i] = directoryOf(file.Path) + ".ranksign-" + rand.Text() + ".tmp"
		defer os.Remove(temporary[i]) //nolint:errcheck // After a rename it is gone already.
		if err := stage(temporary[i], file); err != nil {
			return cannotWrite(file.Path, err)
		}
	}
	for i, file := range files {
		if err := publish(temporary[i], file.Path, replace); err != nil {
			if !replace {
				for _, done := range files[:i] {
					_ = os.Remove(done.Path) // the first error is the one to report
				}
			}
			return cannotWrite(file.Path, err)
		}
		syncDirectory(directoryOf(file.Path))
	}
	return nil
}

// directoryOf ends in a separator. It does not clean the path, which would
// change what ".." means after a symbolic link.
func directoryOf(path string) string {
	if directory, _ := filepath.Split(path); directory != "" {
		return directory
	}
	return "." + string(filepath.Separator)
}

func stage(temporary string, file File) error {
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, file.Mode)
	if err != nil {
		return err
	}
	if _, err = f.Write(file.Data); err == nil {
		err = f.Sync()
	}
	return errors.Join(err, f.Close())
}

func publish(temporary, path string, replace bool) error {
	if replace {
		return os.Rename(temporary, path)
	}
	// A link, unlike a rename, fails if another process has just taken the name.
	if os.Link(temporary, path) == nil {
		return nil
	}
	if _, err := os.Lstat(path); err == nil {
		return fs.ErrExist
	}
	return os.Rename(temporary, path) // FAT and some network drives have no links
}

// syncDirectory makes a new name survive a power cut, where the system can.
func syncDirectory(path string) {
	if directory, err := os.Open(path); err == nil {
		_ = directory.Sync()
		_ = directory.Close()
	}
}

// cannotWrite names the file and the cause, without the temporary name.
func cannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

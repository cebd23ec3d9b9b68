// Package atomicfile writes files that appear whole or not at all, whether the
// disk fills up or the process is killed.
package atomicfile

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	mathrand "math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"syscall"
	"time"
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

	KeepOwner bool // whether it takes the owner and the group of a file that it replaces
}

// ErrSpecial is what the error matches if a path is not that of a regular file.
var ErrSpecial = errors.New("it is a symbolic link or a special file")

// writing is read-locked while a temporary file exists.
var writing sync.RWMutex

// Stop waits for the writes that have begun, and blocks all later ones. A process
// that exits after it leaves no temporary file.
func Stop() { writing.Lock() }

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
		err = ErrSpecial
	case !replace:
		err = fs.ErrExist
	}
	return cannotWrite(path, err)
}

// Write writes the files under temporary names, and only when all are on disk
// gives them their own, in order. Unless replace is set, it takes no name that
// exists, and leaves either all files or none.
//
// If several processes replace the same files at once, those that remain are all
// of one process.
func Write(replace bool, files ...File) error {
	writing.RLock()
	defer writing.RUnlock()
	// Whoever renames last then looks, and writes again unless all files are its
	// own. That needs no lock, which not every file system has.
	for attempt := range maxAttempts {
		if err := writeOnce(replace, files); err != nil || len(files) == 1 || !slices.ContainsFunc(files, File.isLost) {
			return err
		}
		time.Sleep(mathrand.N(time.Millisecond << attempt))
	}
	return cannotWrite(files[0].Path, errors.New("another program keeps replacing it"))
}

const maxAttempts = 12

// isLost reports whether another writer has replaced f.
func (f File) isLost() bool {
	data, err := os.ReadFile(f.Path)
	return err == nil && !bytes.Equal(data, f.Data)
}

func writeOnce(replace bool, files []File) error {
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
				for _, done := range slices.DeleteFunc(slices.Clone(files[:i]), File.isLost) {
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
	if old, statErr := os.Lstat(file.Path); statErr == nil && file.KeepOwner {
		err = copyOwner(f, old)
	}
	if err == nil {
		_, err = f.Write(file.Data)
	}
	if err == nil {
		err = unlessUnsupported(f.Sync())
	}
	return errors.Join(err, f.Close())
}

// unlessUnsupported drops the error of a file system that has no fsync, as some
// network and virtual ones have not. An error such as a full disk stays.
func unlessUnsupported(err error) error {
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) || errors.Is(err, syscall.ENOTTY) {
		return nil
	}
	return err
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

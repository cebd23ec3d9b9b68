package batch

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/ranksign/ranksign/internal/atomicfile"
	"github.com/ranksign/ranksign/internal/cli/console"
	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// A FileSet knows files by whatever name or link they are reached. Its keys only
// keep the search short.
type FileSet map[[2]int64][]fs.FileInfo

// FilesAt returns the files that exist at paths.
func FilesAt(paths ...string) FileSet {
	set := FileSet{}
	for _, path := range paths {
		if info, err := input.Stat(path); err == nil {
			set[bucketOf(info)] = append(set[bucketOf(info)], info)
		}
	}
	return set
}

func bucketOf(info fs.FileInfo) [2]int64 { return [2]int64{info.Size(), info.ModTime().UnixNano()} }

// Has reports whether the file at path is in the set.
func (s FileSet) Has(path string) bool {
	info, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(s[bucketOf(info)], func(other fs.FileInfo) bool { return os.SameFile(info, other) })
}

// CheckDestination returns an error unless a file of type t may be written to
// path. force replaces only a file of that type or an empty one, and none of the
// inputs: anything else is a slip of the hand, which could not be undone.
func CheckDestination(path string, t fileformat.Type, force bool, inputs FileSet) error {
	obstacle := atomicfile.Check(path, false)
	if !errors.Is(obstacle, fs.ErrExist) {
		return obstacle
	}
	if err := checkReplaceable(path, t, inputs); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	if force {
		return nil
	}
	return HintAtForce(obstacle)
}

func checkReplaceable(path string, t fileformat.Type, inputs FileSet) error {
	f, err := fileformat.Open(path)
	if err != nil {
		return fmt.Errorf("it exists, and cannot be read to see what it holds: %w", err)
	}
	defer input.Close(f)
	file, readErr := fileformat.ReadAll(f, fileformat.MaxFileSize)
	holds, typeErr := fileformat.TypeOf(file)
	switch {
	case typeErr == nil && holds != t:
		return fmt.Errorf("it is a %s", holds)
	case inputs.Has(path):
		return errors.New("it is one of the files that this command reads")
	case readErr != nil || !t.IsAll(path, file):
		return console.WithHint(fmt.Errorf("it exists, and holds something other than one %s", t),
			"not even --force replaces such a file: choose another name, or remove it first")
	}
	return nil
}

// HintAtForce adds to the refusal to overwrite a file how to insist.
func HintAtForce(err error) error {
	if errors.Is(err, fs.ErrExist) {
		return console.WithHint(err, "use --force to replace it")
	}
	return err
}

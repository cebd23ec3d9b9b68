package batch

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/input"
	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/fileformat"
)

// A SignatureFlag is the -s of sign and verify.
type SignatureFlag struct{ option.FileFlag }

// CheckFiles is the rule for the arguments of a command that has the flag.
func (f *SignatureFlag) CheckFiles(_ *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return errors.New("a file is needed, or - for standard input")
	}
	if f.Given && len(paths) > 1 {
		return fmt.Errorf("-s names the signature of one file, but there are %d", len(paths))
	}
	if f.Given && f.Value == "" {
		return errors.New("-s needs a file name, but its value is empty")
	}
	if i := slices.IndexFunc(paths, func(path string) bool { return input.DescriptorOf(path) != "" }); i >= 0 && !f.Given {
		return fmt.Errorf("%s has no name, so -s must name its signature file", input.ShownPath(paths[i]))
	}
	return nil
}

// PathFor returns where the signature of the file at path is.
func (f *SignatureFlag) PathFor(path string) string {
	if f.Given {
		return f.Value
	}
	return path + fileformat.SignatureSuffix
}

// WithoutSignatures drops each X.rsig that is listed beside X, as dist/* lists
// it, since that is X's signature. It keeps those that keep, if not nil, accepts.
func WithoutSignatures(paths []string, keep func(path string) bool) []string {
	listed := map[string]bool{}
	for _, path := range paths {
		listed[filepath.Clean(path)] = true
	}
	return slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		signed, ok := strings.CutSuffix(filepath.Clean(path), fileformat.SignatureSuffix)
		return ok && listed[signed] && (keep == nil || !keep(path))
	})
}

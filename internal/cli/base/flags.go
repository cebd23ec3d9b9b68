package base

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/fileformat"
)

// A SingleFlag is a string flag that may be given once. An ordinary one would
// silently drop all but the last key or expectation.
type SingleFlag struct {
	Value string
	Given bool
}

func (f *SingleFlag) String() string { return f.Value }

// Type implements pflag.Value.
func (*SingleFlag) Type() string { return "string" }

// Set implements pflag.Value.
func (f *SingleFlag) Set(value string) error {
	if f.Given {
		return errors.New("the flag may be given only once")
	}
	f.Value, f.Given = value, true
	return nil
}

// A FileFlag is a [SingleFlag] whose value is the path of a file.
type FileFlag struct{ SingleFlag }

// Set implements pflag.Value. On Windows it takes a wildcard that matches one file.
func (f *FileFlag) Set(value string) error {
	paths := ExpandWildcards(value)
	if len(paths) > 1 {
		return fmt.Errorf("it names one file, but the wildcard matches %d", len(paths))
	}
	return f.SingleFlag.Set(paths[0])
}

// Add makes f a flag of cmd, which shells complete with the files of one suffix.
func (f *FileFlag) Add(cmd *cobra.Command, name, shorthand, suffix, usage string) {
	cmd.Flags().VarP(f, name, shorthand, usage)
	cobra.CheckErr(cmd.MarkFlagFilename(name, strings.TrimPrefix(suffix, ".")))
}

// A SignatureFlag is the -s of sign and verify.
type SignatureFlag struct{ FileFlag }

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
	if i := slices.IndexFunc(paths, func(path string) bool { return descriptorOf(path) != "" }); i >= 0 && !f.Given {
		return fmt.Errorf("%s has no name, so -s must name its signature file", ShownPath(paths[i]))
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

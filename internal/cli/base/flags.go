package base

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/fileformat"
)

// StdioPath stands for standard input or output where a file is named.
const StdioPath = "-"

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

// Add makes f a flag of cmd, which shells complete with the files of one suffix.
func (f *FileFlag) Add(cmd *cobra.Command, name, shorthand, suffix, usage string) {
	cmd.Flags().VarP(f, name, shorthand, usage)
	cobra.CheckErr(cmd.MarkFlagFilename(name, strings.TrimPrefix(suffix, ".")))
}

// CheckStdinReadOnce refuses a command line with two readers of standard input.
func CheckStdinReadOnce(paths ...string) error {
	readers := 0
	for _, path := range paths {
		if path == StdioPath || path == "/dev/stdin" {
			readers++
		}
	}
	if readers > 1 {
		return errors.New("standard input is named more than once, but can be read only once")
	}
	return nil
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
	if !f.Given && slices.Contains(paths, StdioPath) {
		return errors.New("standard input has no name, so -s must name its signature file")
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

package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/sigfile"
)

// stdioPath stands for standard input or output where a file is named.
const stdioPath = "-"

// A singleFlag is a string flag that may be given once. An ordinary one would
// silently drop all but the last key or expectation.
type singleFlag struct {
	value string
	given bool
}

func (f *singleFlag) String() string { return f.value }

func (*singleFlag) Type() string { return "string" }

func (f *singleFlag) Set(value string) error {
	if f.given {
		return errors.New("the flag may be given only once")
	}
	f.value, f.given = value, true
	return nil
}

// requireFileFlag makes a flag required, and has shells complete it with the
// files of one suffix.
func requireFileFlag(cmd *cobra.Command, name, suffix string) {
	cobra.CheckErr(cmd.MarkFlagRequired(name))
	cobra.CheckErr(cmd.MarkFlagFilename(name, strings.TrimPrefix(suffix, ".")))
}

// checkStdinReadOnce refuses a command line with two readers of standard input.
func checkStdinReadOnce(paths ...string) error {
	readers := 0
	for _, path := range paths {
		if path == stdioPath || path == "/dev/stdin" {
			readers++
		}
	}
	if readers > 1 {
		return errors.New("standard input is named more than once, but can be read only once")
	}
	return nil
}

// A signatureFlag is the -s of sign and verify.
type signatureFlag struct{ singleFlag }

// checkFiles is the rule for the arguments of a command that has the flag.
func (f *signatureFlag) checkFiles(_ *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return errors.New("a file is needed, or - for standard input")
	}
	if f.given && len(paths) > 1 {
		return fmt.Errorf("-s names the signature of one file, but there are %d", len(paths))
	}
	if !f.given && slices.Contains(paths, stdioPath) {
		return errors.New("standard input has no name, so -s must name its signature file")
	}
	return nil
}

// pathFor returns where the signature of the file at path is.
func (f *signatureFlag) pathFor(path string) string {
	if f.given {
		return f.value
	}
	return path + sigfile.SignatureSuffix
}

// Package option holds the types of the flags that several commands take.
package option

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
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

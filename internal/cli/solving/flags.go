package solving

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"
)

// A choice is a flag that takes one of a few words.
type choice[T ~string] struct {
	value *T
	words []string
}

// addChoice adds a flag whose default is the first of the words.
func addChoice[T ~string](cmd *cobra.Command, value *T, name string, words []T, usage string) {
	c := choice[T]{value: value}
	for _, word := range words {
		c.words = append(c.words, string(word))
	}
	*value = words[0]
	cmd.Flags().Var(c, name, usage+": "+strings.Join(c.words, ", "))
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(c.words, cobra.ShellCompDirectiveNoFileComp)) // The flag is new.
}

func (c choice[T]) String() string { return string(*c.value) }
func (choice[T]) Type() string     { return "word" }

func (c choice[T]) Set(text string) error {
	if text = strings.ToLower(text); !slices.Contains(c.words, text) {
		return errors.New("it must be one of " + strings.Join(c.words, ", "))
	}
	*c.value = T(text)
	return nil
}

// A timeout is a flag for a time, which is zero until it is set.
type timeout time.Duration

func (*timeout) Type() string { return "duration" }

func (t *timeout) String() string {
	if *t == 0 {
		return ""
	}
	return time.Duration(*t).String()
}

func (t *timeout) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	d, err := time.ParseDuration(strings.ReplaceAll(text, " ", ""))
	if err != nil || d <= 0 {
		return errors.New("a time above zero is needed, such as 90s, 10m or 1h30m")
	}
	*t = timeout(d)
	return nil
}

// A memory is a flag for a number of bytes, which is zero until it is set.
type memory int64

func (*memory) Type() string { return "bytes" }

func (m *memory) String() string {
	if *m == 0 {
		return ""
	}
	return fmt.Sprint(int64(*m))
}

func (m *memory) Set(text string) error {
	bytes, err := humanize.ParseBytes(text)
	if err != nil || bytes == 0 {
		return errors.New("a size above zero is needed, such as 500MB or 4GiB")
	}
	*m = memory(min(bytes, math.MaxInt64))
	return nil
}

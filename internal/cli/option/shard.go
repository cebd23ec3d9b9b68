package option

import (
	"errors"
	"fmt"
	"strings"
)

// MaxShards is more than any scheduler puts in one array of jobs.
const MaxShards = 1_000_000

// A Shard is the value of --shard: share number Index of Count, counted from 1.
// Both are zero until the flag is given.
type Shard struct{ Index, Count int }

func (s *Shard) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

// Type implements pflag.Value.
func (*Shard) Type() string { return "I/N" }

// Set implements pflag.Value.
func (s *Shard) Set(text string) error {
	before, after, _ := strings.Cut(text, "/")
	index, indexErr := ParseInt(before)
	count, countErr := ParseInt(after)
	switch {
	case s.Count > 0:
		return errors.New("the flag may be given only once")
	case indexErr != nil || countErr != nil:
		return errors.New("I/N is needed, such as 3/8 for the third of eight shards")
	case count < 1 || count > MaxShards:
		return fmt.Errorf("the number of shards N must be from 1 to %d", MaxShards)
	case index < 1 || index > count:
		return fmt.Errorf("shards are counted from 1, so I must be from 1 to N = %d", count)
	}
	*s = Shard{index, count}
	return nil
}

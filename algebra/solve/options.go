package solve

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

// Options steer [Solve] and [Plan]. The zero value is a good choice.
type Options struct {
	Method Method // Auto if empty
	Seed   uint64 // decides the guesses, whatever the number of cores

	// MaxMemory is the most bytes that a method may take. If it is zero, that is half
	// of the machine's memory, or of a container's or a cluster job's.
	MaxMemory int64

	// Shard, from 1 to Shards, is this call's share of a search. The guesses of a seed
	// are numbered, and no two shards make the same one. Both are zero for a whole search.
	Shard, Shards int

	// Progress, if it is set, is told when a step starts, with 0, and then how many trials
	// it has made. One long trial may be told in fractions. The calls come one at a time
	// from other goroutines, and end before Solve returns.
	Progress func(step Step, trials float64) `json:"-"`

	// Script, if it is set, is given each script that [LevyPerret] writes for Singular,
	// before it is run, and even if Singular is missing. Its error ends the search.
	Script func(text string) error `json:"-"`
}

// completed returns the options with their defaults filled in.
func (o Options) completed() (Options, error) {
	o.Method = cmp.Or(o.Method, Auto)
	if o.Shard == 0 && o.Shards == 0 {
		o.Shard, o.Shards = 1, 1
	}
	if o.MaxMemory == 0 {
		o.MaxMemory = int64(machineMemory() / 2)
	}
	o.MaxMemory = min(o.MaxMemory, math.MaxInt) // No more can be addressed.
	switch {
	case !slices.Contains(Methods(), o.Method):
		return o, fmt.Errorf("there is no method %q, only %v", o.Method, Methods())
	case o.Shard < 1 || o.Shard > o.Shards:
		return o, fmt.Errorf("the shard is %d, but must be from 1 to the number of shards, %d", o.Shard, o.Shards)
	case o.MaxMemory < 0:
		return o, fmt.Errorf("the memory is %d bytes, but cannot be negative", o.MaxMemory)
	}
	return o, nil
}

func machineMemory() uint64 {
	const ifUnknown = 2 << 30
	memory, err := memlimit.FromSystem()
	if err != nil {
		memory = ifUnknown
	}
	if limit, err := memlimit.FromCgroup(); err == nil {
		return min(memory, limit)
	}
	return memory
}

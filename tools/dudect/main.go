// Dudect looks for timing that depends on secrets, by the method of Reparaz,
// Balasch and Verbauwhede, "Dude, is my code constant time?".
//
// Usage:
//
//	go run -C tools ./dudect [-samples N] [-run TEXT] [-tier NAME] [SET...]
//
// It exits with 1 if an operation leaks, or if the leaky control does not.
// See docs/security.md for the method.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"strings"

	"github.com/ranksign/ranksign/internal/kernel"
)

// threshold is the |t| from which the two classes count as different.
const threshold = 4.5

// defaultSets take each kind of kernel through the decoder, and the second has c < t.
var defaultSets = []string{"n16-q8", "n9-q4-d3-t2-c1", "n4-q16-d2-t1-c1", "n4-q40-d2-t1-c1"}

// switchOff holds the GODEBUG settings that leave a tier as the best.
var switchOff = map[kernel.Tier]string{kernel.AVX2: "cpu.avx512f=off", kernel.Portable: "cpu.all=off"}

var errFailed = errors.New("an operation leaks, or the control does not")

func main() {
	samples := flag.Int("samples", 1_000_000, "how many timings to take of each operation")
	filter := flag.String("run", "", "time only the control and the operations whose names contain this `text`")
	tier := flag.String("tier", "", "time only this tier: portable, neon, avx2 or avx512")
	flag.Parse()
	sets := flag.Args()
	if len(sets) == 0 {
		sets = defaultSets
	}

	var err error
	switch {
	case *samples < 1000 || *samples > 1e8:
		err = errors.New("-samples must be from 1000 to 100000000")
	case *tier == kernel.BestTier().String():
		err = testThisTier(sets, *filter, *samples)
	default:
		err = testInChildren(*tier)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "dudect:", err)
		if errors.Is(err, errFailed) {
			os.Exit(1)
		}
		os.Exit(2)
	}
}

// testInChildren runs this program again for each tier, since a process picks
// its tier as it starts.
func testInChildren(only string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	var verdict error
	ran := false
	for _, tier := range kernel.Tiers() {
		if only != "" && only != tier.String() {
			continue
		}
		child := exec.Command(self, append([]string{"-tier", tier.String()}, os.Args[1:]...)...)
		child.Stdout, child.Stderr = os.Stdout, os.Stderr
		if tier != kernel.BestTier() {
			child.Env = append(os.Environ(), "GODEBUG="+switchOff[tier])
		}
		if err := child.Run(); child.ProcessState.ExitCode() == 1 {
			verdict = errFailed
		} else if err != nil {
			return fmt.Errorf("tier %v: %w", tier, err)
		}
		ran = true
	}
	if !ran {
		return fmt.Errorf("tier %q does not run here; these do: %v", only, kernel.Tiers())
	}
	return verdict
}

func testThisTier(sets []string, filter string, samples int) error {
	all, err := targets(sets)
	if err != nil {
		return err
	}
	fmt.Printf("tier %v, %d samples each\n%-36s %10s %8s\n", kernel.BestTier(), samples, "operation", "median ns", "max |t|")
	var verdict error
	for _, target := range all {
		if !target.leaky && !strings.Contains(target.name, filter) {
			continue
		}
		timings := measure(target, samples)
		t, note := timings.largestT(), ""
		if t >= threshold {
			note = "  leaks"
		}
		if t >= threshold != target.leaky {
			verdict = errFailed
		}
		fmt.Printf("%-36s %10.0f %8.2f%s\n", target.name, timings.quantile(0.5), t, note)
	}
	fmt.Println()
	return verdict
}

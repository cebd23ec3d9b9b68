// Peers times the public algebra beside NTL, M4RI, M4RIE, FFLAS-FFPACK and
// Ed25519 on one core, and prints a table in Markdown.
//
// Usage:
//
//	scripts/compare-algebra.sh [-rounds N] [-only TEXT]
//	go run -C tools ./peers -growth
//
// The script builds native/peer.cc, which calls the four libraries. With
// -growth, which needs none of them, the table shows how time and memory grow
// with a matrix's size.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/ranksign/ranksign/internal/kernel"
	"github.com/ranksign/ranksign/tools/internal/timing"
)

type options struct {
	peer, only string
	rounds     int
	growth     bool
}

func main() {
	var o options
	flag.StringVar(&o.peer, "peer", "", "the `program` built from native/peer.cc")
	flag.StringVar(&o.only, "only", "", "run only the rows whose name holds this `text`")
	flag.IntVar(&o.rounds, "rounds", 21, "how many times each side takes its turn")
	flag.BoolVar(&o.growth, "growth", false, "show how time and memory grow with size, in place of the comparison")
	flag.Parse()
	runtime.GOMAXPROCS(1) // so that collecting garbage counts in full
	if err := o.run(os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "peers:", err)
		os.Exit(2)
	}
}

func (o options) run(out io.Writer) error {
	rows := slices.DeleteFunc(table(), func(r row) bool {
		return !strings.Contains(r.name, o.only) || o.growth && r.matrices == nil
	})
	switch {
	case flag.NArg() > 0:
		return fmt.Errorf("%q is not a flag", flag.Arg(0))
	case o.rounds < 1:
		return errors.New("-rounds must be at least 1")
	case len(rows) == 0:
		return fmt.Errorf("no row's name holds %q", o.only)
	case o.peer == "" && !o.growth:
		return errors.New("-peer is missing: run scripts/compare-algebra.sh, which builds that program")
	}
	heading, measure := comparisonHeading, o.compare
	if o.growth {
		heading, measure = growthHeading, o.grow
	}
	if _, err := fmt.Fprintf(out, "%s, one core; %s; tier %s\n\n%s", timing.Processor(), runtime.Version(), kernel.BestTier(), heading); err != nil {
		return err
	}
	for _, r := range rows {
		runtime.GC() // An earlier row's large heap would make collections rare.
		lines, err := measure(r)
		if err != nil {
			return fmt.Errorf("%s: %w", r.name, err)
		}
		if _, err := io.WriteString(out, lines); err != nil {
			return err
		}
	}
	return nil
}

// line returns one row of a table.
func line(cells ...string) string { return "| " + strings.Join(cells, " | ") + " |\n" }

// inUnits writes an amount in the largest unit that it reaches. Each unit is step times the last.
func inUnits(amount, step float64, units ...string) string {
	for amount >= step && len(units) > 1 {
		amount, units = amount/step, units[1:]
	}
	return timing.ThreeDigits(amount) + " " + units[0]
}

func duration(nanoseconds float64) string { return inUnits(nanoseconds, 1000, "ns", "µs", "ms", "s") }

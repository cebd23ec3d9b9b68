package console

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// A Table lines up rows of ASCII cells. text/tabwriter would align every
// column to the same side.
type Table struct {
	sides   string
	widths  []int
	rows    [][]string // those not yet printed
	started bool
}

// NewTable returns a table with a column for each letter of sides: l aligns it
// to the left, and r to the right.
func NewTable(sides string) *Table { return &Table{sides: sides, widths: make([]int, len(sides))} }

// Addf adds a row whose cells are separated by tabs.
func (t *Table) Addf(format string, args ...any) *Table {
	row := fmt.Sprintf(format, args...)
	t.rows = append(t.rows, strings.Split(row, "\t"))
	return t.Reserve(row)
}

// Reserve makes room for such a row, in a table that is printed as it grows.
func (t *Table) Reserve(row string) *Table {
	for i, cell := range strings.Split(row, "\t") {
		t.widths[i] = max(t.widths[i], len(cell))
	}
	return t
}

// Print prints the table with an empty line before it. Later calls print the
// rows that were added since.
func (t *Table) Print(cmd *cobra.Command) {
	if !t.started {
		cmd.Println()
	}
	for _, row := range t.rows {
		var line strings.Builder
		for i, cell := range row {
			width := t.widths[i]
			if t.sides[i] == 'l' {
				width = -width
			}
			fmt.Fprintf(&line, "  %*s", width, cell)
		}
		cmd.Println(strings.TrimRight(line.String(), " "))
	}
	t.rows, t.started = nil, true
}

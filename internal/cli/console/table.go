package console

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// A Table lines up rows of ASCII cells. text/tabwriter would align every
// column to the same side.
type Table struct {
	sides string
	rows  [][]string
}

// NewTable returns a table with a column for each letter of sides: l aligns it
// to the left, and r to the right.
func NewTable(sides string) *Table { return &Table{sides: sides} }

// Addf adds a row whose cells are separated by tabs.
func (t *Table) Addf(format string, args ...any) *Table {
	t.rows = append(t.rows, strings.Split(fmt.Sprintf(format, args...), "\t"))
	return t
}

// Print prints the table with an empty line before it.
func (t *Table) Print(cmd *cobra.Command) {
	widths := make([]int, len(t.sides))
	for _, row := range t.rows {
		for i, cell := range row {
			widths[i] = max(widths[i], len(cell))
		}
	}
	cmd.Println()
	for _, row := range t.rows {
		var line strings.Builder
		for i, cell := range row {
			width := widths[i]
			if t.sides[i] == 'l' {
				width = -width
			}
			fmt.Fprintf(&line, "  %*s", width, cell)
		}
		cmd.Println(strings.TrimRight(line.String(), " "))
	}
}

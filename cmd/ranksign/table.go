package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// A table lines up rows of ASCII cells. text/tabwriter would align every
// column to the same side.
type table struct {
	sides string // 'l' or 'r' for each column
	rows  [][]string
}

func newTable(sides string) *table { return &table{sides: sides} }

// addf adds a row whose cells are separated by tabs.
func (t *table) addf(format string, args ...any) *table {
	t.rows = append(t.rows, strings.Split(fmt.Sprintf(format, args...), "\t"))
	return t
}

// print prints the table with an empty line before it.
func (t *table) print(cmd *cobra.Command) {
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

// Package keyscript writes a key as a script for PARI/GP or for Sage, which builds
// its fields and matrices and checks the scheme's equations.
//
// A script is a fixed template and numbers. No text from a file enters it, so none
// can become code.
package keyscript

import (
	"embed"
	"fmt"
	"io"
	"strings"
	"text/template"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/exchange"
)

// A Language is the suffix of a script's file.
type Language string

// The languages.
const (
	GP   Language = "gp"
	Sage Language = "sage"
)

//go:embed *.tmpl
var files embed.FS

// Write writes the script of a key.
func Write(w io.Writer, language Language, key *exchange.Key) error {
	// Both languages write a list as JSON does.
	functions := template.FuncMap{"list": list, "table": table, "tables": tables}
	script, err := template.New("").Funcs(functions).ParseFS(files, "*.tmpl")
	if err != nil {
		return err
	}
	return script.ExecuteTemplate(w, string(language)+".tmpl", key)
}

func list(scalars []field.Scalar) string { return strings.ReplaceAll(fmt.Sprint(scalars), " ", ", ") }

// table writes a list of lists, one on each line.
func table(rows [][]field.Scalar) string { return lines(rows, list) }

func tables(rows [][]exchange.Element) string { return lines(rows, table) }

func lines[Item []field.Scalar | []exchange.Element](items []Item, write func(Item) string) string {
	written := make([]string, len(items))
	for i, item := range items {
		written[i] = "  " + strings.ReplaceAll(write(item), "\n", "\n  ")
	}
	return "[\n" + strings.Join(written, ",\n") + "\n]"
}

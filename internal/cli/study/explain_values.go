package study

import (
	"fmt"
	"strings"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/explain"
)

// The layout of explain's text. It does not depend on the terminal, so that a seed
// gives the same output everywhere.
const (
	pageWidth    = 80
	maxRows      = 10
	maxWhole     = 40 // the most elements in a matrix that is printed whole
	maxCellWidth = 20 // of an element in a larger one
	gap          = "  "
	stepIndent   = "    "
	valueIndent  = stepIndent + gap
	ellipsis     = "..."
)

// A valuePrinter writes values over GF(q) so that they fit the page.
type valuePrinter struct {
	q      uint64
	hasCut bool
}

// body returns the lines of a value, below its name.
func (p *valuePrinter) body(v explain.Value) string {
	var cells [][]string
	switch v.Kind {
	case explain.Bytes, explain.Modulus:
		return fill(v.Text, valueIndent)
	case explain.Matrix:
		if text, ok := p.whole(v); ok {
			return text
		}
		for _, row := range v.Elements[:min(v.Rows, maxRows+1)] {
			var elements []string
			for _, element := range row {
				elements = append(elements, p.element(element))
			}
			cells = append(cells, elements)
		}
	default:
		for _, row := range v.Scalars[:min(v.Rows, maxRows+1)] {
			if v.Kind != explain.ScalarMatrix && p.hasDigits() {
				cells = append(cells, []string{strings.Join(numerals(row), "")})
			} else {
				cells = append(cells, numerals(row))
			}
		}
	}
	return p.table(cells)
}

// hasDigits reports whether a scalar is one digit, so that an element needs no commas.
func (p *valuePrinter) hasDigits() bool { return p.q <= 10 }

func (p *valuePrinter) separator() string {
	if p.hasDigits() {
		return ""
	}
	return ","
}

// whole writes a small matrix in as many runs of columns as the page needs. It
// fails for a large one, or if an element is wider than the page.
func (p *valuePrinter) whole(v explain.Value) (text string, ok bool) {
	if v.Rows*v.Cols > maxWhole {
		return "", false
	}
	cells, width := make([][]string, v.Rows), 0
	for i, row := range v.Elements {
		for _, element := range row {
			cell := strings.Join(numerals(element), p.separator())
			cells[i], width = append(cells[i], cell), max(width, len(cell))
		}
	}
	perLine := (pageWidth - len(stepIndent)) / (len(gap) + width)
	for first := 0; perLine > 0 && first < v.Cols; first += perLine {
		if first > 0 {
			text += fmt.Sprintf("%sfrom column %d:\n", valueIndent, first+1)
		}
		for _, row := range cells {
			text += stepIndent
			for _, cell := range row[first:min(first+perLine, v.Cols)] {
				text += fmt.Sprintf("%s%*s", gap, width, cell)
			}
			text += "\n"
		}
	}
	return text, perLine > 0
}

// element writes an element of a large matrix, and cuts it short if it is long.
func (p *valuePrinter) element(coefficients []field.Scalar) string {
	parts, separator := numerals(coefficients), p.separator()
	text := strings.Join(parts, separator)
	for len(text) > maxCellWidth {
		parts, p.hasCut = parts[:len(parts)-1], true
		text = strings.Join(parts, separator) + separator + ellipsis
	}
	return text
}

// table aligns the cells, and leaves out the rows and columns that do not fit.
func (p *valuePrinter) table(cells [][]string) string {
	lines, last := make([]string, min(len(cells), maxRows)), ""
	if len(cells) > maxRows {
		cells, last, p.hasCut = cells[:maxRows], valueIndent+ellipsis+"\n", true
	}
	if len(cells) == 0 {
		return ""
	}
	for j := range cells[0] {
		width := 0
		for _, row := range cells {
			width = max(width, len(row[j]))
		}
		room := pageWidth - len(stepIndent+lines[0]+gap)
		if j < len(cells[0])-1 {
			room -= len(gap + ellipsis)
		}
		for i, row := range cells {
			switch {
			case width <= room:
				lines[i] += fmt.Sprintf("%s%*s", gap, width, row[j])
			case j == 0:
				lines[i] += gap + row[j][:room-len(ellipsis)] + ellipsis
			default:
				lines[i] += gap + ellipsis
			}
		}
		if width > room {
			p.hasCut = true
			break
		}
	}
	return stepIndent + strings.Join(lines, "\n"+stepIndent) + "\n" + last
}

func numerals(scalars []field.Scalar) []string {
	list := make([]string, len(scalars))
	for i, x := range scalars {
		list[i] = fmt.Sprint(x)
	}
	return list
}

// fill breaks a sentence into indented lines that fit the page, but never at an
// equals sign.
func fill(sentence, indent string) string {
	text, line := "", indent
	for word := range strings.FieldsSeq(strings.ReplaceAll(sentence, " = ", "=")) {
		word = strings.ReplaceAll(word, "=", " = ")
		switch {
		case line == indent:
			line += word
		case len(line)+1+len(word) > pageWidth:
			text, line = text+line+"\n", indent+word
		default:
			line += " " + word
		}
	}
	return text + line + "\n"
}

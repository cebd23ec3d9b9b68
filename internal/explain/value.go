package explain

import (
	"encoding/hex"
	"fmt"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/exchange"
)

// A Kind says what a value is, and so which of its fields hold it.
type Kind string

// The kinds of value.
const (
	Matrix       Kind = "matrix"        // Elements, Rows by Cols
	ScalarMatrix Kind = "scalar matrix" // Scalars, Rows by Cols
	Vector       Kind = "vector"        // Scalars, with a row for each element
	Space        Kind = "space"         // Scalars, with a row for each element of its reduced basis
	Modulus      Kind = "modulus"       // Text, and Scalars with one row: the coefficients, the constant first
	Bytes        Kind = "bytes"         // Text, in hexadecimal
)

// A Value is one thing that a step computes.
type Value struct {
	Name string `json:"name"` // in the paper's letters
	Kind Kind   `json:"kind"`
	// Size gives the dimensions in words, such as "4 elements of rank 2".
	Size string `json:"size"`
	Rows int    `json:"rows"`
	Cols int    `json:"cols"`
	// Rank is the dimension over GF(q) of what the elements span, or the rank of a
	// matrix of scalars. Needed is the rank that the scheme asks for, or 0.
	Rank   int `json:"rank"`
	Needed int `json:"needed,omitempty"`

	Elements [][]exchange.Element `json:"elements,omitzero"`
	Scalars  [][]field.Scalar     `json:"scalars,omitzero"`
	Text     string               `json:"text,omitempty"`
}

func matrix(name string, m field.ExtMatrix) Value {
	weight := rank.Weight(m.Entries())
	return Value{
		Name: name, Kind: Matrix, Rows: m.Rows(), Cols: m.Cols(), Rank: weight, Elements: exchange.Matrix(m),
		Size: fmt.Sprintf("%d by %d elements, which span %s", m.Rows(), m.Cols(), count(weight, "dimension")),
	}
}

func grid(name string, kind Kind, m field.Matrix) Value {
	return Value{Name: name, Kind: kind, Rows: m.Rows(), Cols: m.Cols(), Rank: m.Rank(), Scalars: exchange.Scalars(m)}
}

func scalarMatrix(name string, m field.Matrix) Value {
	v := grid(name, ScalarMatrix, m)
	v.Size = fmt.Sprintf("%d by %d scalars", v.Rows, v.Cols)
	return v
}

func vector(name string, elements field.Vector) Value {
	v := grid(name, Vector, elements.Coefficients())
	v.Size = fmt.Sprintf("%s, of rank %d", count(v.Rows, "element"), v.Rank)
	return v
}

func space(name string, s rank.Space) Value {
	v := grid(name, Space, s.Basis().Coefficients())
	v.Size = fmt.Sprintf("a space of dimension %d", v.Rank)
	return v
}

// modulus tells the polynomial that defines k by the rule that it gives for X^m.
func modulus(name string, k *field.Extension) Value {
	X, _ := k.Element(0, 1) // Every modulus here has degree 2 or more.
	m := k.Degree()
	return Value{
		Name: name, Kind: Modulus, Rows: 1, Cols: m + 1, Scalars: [][]field.Scalar{k.Modulus()},
		Size: fmt.Sprintf("a polynomial of degree %d, which gives the rule", m),
		Text: fmt.Sprintf("X^%d = %v", m, X.Pow(uint64(m))),
	}
}

func byteString(name string, b []byte) Value {
	return Value{Name: name, Kind: Bytes, Size: count(len(b), "byte"), Text: hex.EncodeToString(b)}
}

// needing adds the rank that v must have.
func (v Value) needing(needed int) Value {
	if v.Needed = needed; v.Rank == needed {
		v.Size += ", as needed"
	} else {
		v.Size += fmt.Sprintf(", but %d is needed", needed)
	}
	return v
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

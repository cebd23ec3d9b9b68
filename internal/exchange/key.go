// Package exchange reads all the JSON that users bring, and holds the form of a
// key, which docs/exchange.md describes.
//
// [Parse] makes standard JSON of a file, however it was written and saved. Package
// jsonvalue takes that apart, and each public type reads itself.
package exchange

import (
	"encoding/hex"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/textbook"
)

// An Element is m scalars, the constant first.
type Element = []field.Scalar

// A Key is a public key, and perhaps its trapdoor and a signature.
type Key struct {
	Set string `json:"set"`
	Content
}

// Content is all of a [Key] but the name of its set, for output that has that already.
// The fields from Q to PublicMatrix define the key.
type Content struct {
	Q            uint64         `json:"q"`
	BaseModulus  []field.Scalar `json:"base_modulus"` // nil for a prime q
	Modulus      []field.Scalar `json:"modulus"`
	N            int            `json:"n"`
	D            int            `json:"d"`
	T            int            `json:"t"`
	C            int            `json:"c"`
	PublicMatrix [][]Element    `json:"public_matrix"`

	M         int        `json:"m"`
	R         int        `json:"r"`
	Trapdoor  *Trapdoor  `json:"trapdoor"`
	Signature *Signature `json:"signature"`
}

// A Trapdoor explains the public matrix as A (R | H) P.
type Trapdoor struct {
	F []Element        `json:"F"`
	H [][]Element      `json:"H"`
	R [][]Element      `json:"R"`
	A [][]Element      `json:"A"`
	P [][]field.Scalar `json:"P"`
}

// A Signature is an error of rank r that the public matrix takes to the syndrome.
type Signature struct {
	Salt     string    `json:"salt"` // in hexadecimal
	Syndrome []Element `json:"syndrome"`
	Error    []Element `json:"error"`
}

// Public returns the form of a public key, with no trapdoor and no signature.
func Public(pk *textbook.PublicKey) *Key {
	p, k := pk.Parameters(), pk.Matrix().Extension()
	return &Key{p.String(), Content{
		Q: p.Q, BaseModulus: k.Base().Modulus(), Modulus: k.Modulus(),
		N: p.N, D: p.D, T: p.T, C: p.C, M: p.M(), R: p.R(),
		PublicMatrix: Matrix(pk.Matrix()),
	}}
}

// Private returns the form of a key with its trapdoor.
func Private(sk *textbook.PrivateKey) *Key {
	key, t := Public(sk.PublicKey()), sk.Trapdoor()
	key.Trapdoor = &Trapdoor{F: Vector(t.F), H: Matrix(t.H), R: Matrix(t.R), A: Matrix(t.A), P: Scalars(t.P)}
	return key
}

// SignatureOf returns the form of a signature, given the hash of its message.
func SignatureOf(signature textbook.Signature, syndrome field.Vector) *Signature {
	return &Signature{hex.EncodeToString(signature.Salt[:]), Vector(syndrome), Vector(signature.Error)}
}

// Scalars returns a matrix of scalars as a list of rows.
func Scalars(matrix field.Matrix) [][]field.Scalar {
	rows := make([][]field.Scalar, matrix.Rows())
	for i := range rows {
		rows[i] = matrix.Row(i)
	}
	return rows
}

// Vector returns a vector as a list of elements.
func Vector(v field.Vector) []Element { return Scalars(v.Coefficients()) }

// Matrix returns a matrix of elements as a list of rows.
func Matrix(matrix field.ExtMatrix) [][]Element {
	rows := make([][]Element, matrix.Rows())
	for i := range rows {
		rows[i] = Vector(matrix.Row(i))
	}
	return rows
}

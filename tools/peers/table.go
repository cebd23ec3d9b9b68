package main

import (
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/algebra/field"
)

// A row is one line of the comparison.
type row struct {
	name, peer string
	target     float64 // the least multiple of the peer's speed, on the AVX2 tier
	prepare    func() (work, error)
	matrices   *matrices // if the work is on square matrices
}

// A work is our side of a row, with its inputs drawn.
type work struct {
	run        func(i int) error
	operations int   // in one run of ours, and of a task
	task       *task // nil if the peer is Ed25519
	answer     func() []byte
}

func table() []row {
	rows := []row{
		{name: "GF(2^67): product", peer: "NTL", target: 3, prepare: elements("element-product", field.Element.Mul)},
		{name: "GF(2^67): inverse", peer: "NTL", target: 1, prepare: elements("element-inverse", inverseOfFirst)},
		{name: "`RecoverSupport` at ROLLO-I-128's size", peer: "Ed25519", target: 2, prepare: recoverSupport},
		{name: "Draw a code and an error of that size, and decode", peer: "Ed25519", target: 1, prepare: trials(false)},
		{name: "Draw an ideal code and an error of that size, and decode", peer: "Ed25519", target: 1, prepare: trials(true)},
	}
	for _, r := range []struct {
		q             uint64
		size          int
		peer          string
		product, rank float64
	}{
		{2, 2048, "M4RI", 2.5, 3},
		{16, 2048, "M4RIE", 2, 3},
		{256, 2048, "M4RIE", 2, 4},
		{7, 1024, "FFLAS-FFPACK", 1.2, 2},
		{251, 1024, "FFLAS-FFPACK", 1.2, 2},
		{65521, 1024, "FFLAS-FFPACK", 1, 1.2},
	} {
		rows = append(rows, matrices{"product", r.q, r.size}.row(r.peer, r.product), matrices{"rank", r.q, r.size}.row(r.peer, r.rank))
	}
	rows = append(rows, gabidulinRows()...)
	rows = append(rows, solveRows()...)
	return rows
}

func newSource() rand.Source { return rand.NewPCG(1, 2) }

// matrices is the product of two uniform square matrices, or the rank of one.
type matrices struct {
	operation string
	q         uint64
	size      int
}

func (m matrices) row(peer string, target float64) row {
	return row{fmt.Sprintf("GF(%d), %d square: %s", m.q, m.size, m.operation), peer, target, m.prepare, &m}
}

func (m matrices) prepare() (work, error) {
	f, err := field.New(m.q)
	if err != nil {
		return work{}, err
	}
	source := newSource()
	a, b := f.RandomMatrix(m.size, m.size, source), f.RandomMatrix(m.size, m.size, source)
	w := work{operations: 1, task: &task{m.operation, f.Modulus(), a, b}}
	if m.operation == "product" {
		w.run, w.answer = func(int) error { a.Mul(b); return nil }, func() []byte { return scalars(a.Mul(b)) }
	} else {
		w.run, w.answer = func(int) error { a.Rank(); return nil }, func() []byte { return fmt.Append(nil, a.Rank()) }
	}
	return w, nil
}

// elementCount is enough inputs that no processor learns the branches of their inversions.
const elementCount = 4096

func inverseOfFirst(x, _ field.Element) field.Element { return x.Inv() }

func elements(name string, operation func(x, y field.Element) field.Element) func() (work, error) {
	return func() (work, error) {
		k, err := rolloField()
		if err != nil {
			return work{}, err
		}
		source := newSource()
		a, b := k.RandomVector(elementCount, source), k.RandomVector(elementCount, source)
		x, y, z := a.Elements(), b.Elements(), make([]field.Element, elementCount)
		all := func() []field.Element {
			for i := range z {
				z[i] = operation(x[i], y[i])
			}
			return z
		}
		return work{
			run:        func(int) error { all(); return nil },
			operations: elementCount,
			task:       &task{name, k.Modulus(), a.Coefficients(), b.Coefficients()},
			answer:     func() []byte { return scalars(k.Vector(all()...).Coefficients()) },
		}, nil
	}
}

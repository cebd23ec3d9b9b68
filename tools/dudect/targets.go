package main

import (
	cryptorand "crypto/rand"
	"fmt"
	"math/rand/v2"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
)

// poolSize is how many secrets the random class is drawn from.
const poolSize = 256

var source = rand.NewPCG(rand.Uint64(), rand.Uint64())

// pools holds the secrets of both classes. The fixed class has as many copies
// as the other has values, so that fetching either disturbs the caches alike.
type pools[T any] [2][poolSize]T

func newPools[T any](secret func(class) T) *pools[T] {
	p := new(pools[T])
	for i := range poolSize {
		p[fixed][i], p[random][i] = secret(fixed), secret(random)
	}
	return p
}

func (p *pools[T]) draw(c class) T { return p[c][rand.IntN(poolSize)] }

func targets(sets []string) ([]target, error) {
	all := []target{control()}
	for _, e := range []int{4, 6, 8, 16, 20, 40} {
		all = append(all, fieldTargets(gf.FieldOf(e))...)
	}
	for _, name := range sets {
		p, err := scheme.ParametersByName(name)
		if err != nil {
			return nil, err
		}
		all = append(all, attemptTarget(p))
	}
	return all, nil
}

// matrixTarget times an operation on one secret matrix. newRun gets the slot's
// matrix, and may set up scratch.
func matrixTarget(name string, secret func(class) *gf.Matrix, newRun func(m *gf.Matrix) func()) target {
	secrets := newPools(secret)
	return target{name: name, newSlot: func() (func(class), func()) {
		m := secret(fixed)
		return func(c class) { m.Copy(secrets.draw(c)) }, newRun(m)
	}}
}

func zeroOrRandom(f *gf.Field, rows, cols int) func(class) *gf.Matrix {
	return func(c class) *gf.Matrix {
		if c == fixed {
			return f.NewMatrix(rows, cols)
		}
		return f.RandomMatrix(rows, cols, source)
	}
}

// control multiplies two scalars, and commits the classic fault of
// skipping a product by zero.
func control() target {
	f := gf.FieldOf(8)
	t := matrixTarget("control: skips zeros", zeroOrRandom(f, 1, 2), func(m *gf.Matrix) func() {
		return func() {
			if a := m.At(0, 0); a != 0 {
				m.Set(0, 0, f.Mul(a, m.At(0, 1)))
			}
		}
	})
	t.leaky = true
	return t
}

func fieldTargets(f *gf.Field) []target {
	const n = 6
	name := func(operation string) string { return fmt.Sprintf("GF(2^%d) %s", f.Bits(), operation) }
	modulus, _ := f.FindModulus(n)
	k := f.NewExtension(n, modulus)

	// Every pivot of the reversed identity is found as late as it can be.
	invertible := func(c class) *gf.Matrix {
		m := f.NewMatrix(n, n)
		for i := range n {
			m.Set(i, n-1-i, 1)
		}
		for again := c == random; again; again = m.Clone().Echelon() < n {
			m.Randomize(source)
		}
		return m
	}
	return []target{
		matrixTarget(name("multiply, invert"), zeroOrRandom(f, 1, 2), func(m *gf.Matrix) func() {
			return func() { m.Set(0, 0, f.Inv(f.Mul(m.At(0, 0), m.At(0, 1)))) }
		}),
		matrixTarget(name("matrix product"), zeroOrRandom(f, n, n), func(m *gf.Matrix) func() {
			product := f.NewMatrix(n, n)
			return func() { product.SetProduct(m, m) }
		}),
		wideTarget(name("wide products, transpose"), f),
		matrixTarget(name("extension multiply"), zeroOrRandom(f, 2, n), func(m *gf.Matrix) func() {
			multiplier, product := k.NewVector(n), k.NewVector(1)
			return func() {
				k.SetMultipliers(multiplier, m.Row(0))
				product.SetProduct(m.Row(1), multiplier)
			}
		}),
		matrixTarget(name("elimination"), invertible, func(m *gf.Matrix) func() {
			return func() { m.Reduce(n) }
		}),
		matrixTarget(name("pack, transpose"), zeroOrRandom(f, n, n), func(m *gf.Matrix) func() {
			packed, transpose := make([]byte, m.PackedSize()), f.NewMatrix(n, n)
			return func() {
				m.Pack(packed)
				m.Unpack(packed)
				transpose.SetTranspose(m)
			}
		}),
		inverterTarget(name("elimination of elements"), f, k, n),
	}
}

// wideTarget reaches what a small square does not: a whole tile and a part of one
// in each direction, and tables built from rows and from columns.
func wideTarget(name string, f *gf.Field) target {
	const rows = 9
	cols := 72 * 8 / max(f.Bits(), 8) // more than two blocks
	return matrixTarget(name, zeroOrRandom(f, rows, cols), func(m *gf.Matrix) func() {
		square, product, transpose := m.ColRange(0, rows), f.NewMatrix(rows, cols), f.NewMatrix(cols, rows)
		return func() {
			product.SetProduct(square, m)
			product.AddTransposedProduct(square, m)
			transpose.SetTranspose(m)
		}
	})
}

// inverterTarget times key generation's elimination over GF(q^m). The fixed
// class is again the reversed identity.
func inverterTarget(name string, f *gf.Field, k *gf.Extension, degree int) target {
	const n = 3
	inverter, inverse := k.NewInverter(n, 0), k.NewMatrix(n, n)
	invertible := func(c class) *gf.Matrix {
		entries := f.NewMatrix(n*n, degree)
		for i := range n {
			entries.Set(i*n+n-1-i, 0, 1)
		}
		for again := c == random; again; again = !inverter.Invert(inverse, k.AsMatrix(n, n, entries)) {
			entries.Randomize(source)
		}
		return entries
	}
	return matrixTarget(name, invertible, func(entries *gf.Matrix) func() {
		m := k.AsMatrix(n, n, entries)
		return func() { inverter.Invert(inverse, m) }
	})
}

// An acceptedInput is a key with a syndrome and an erasure that it accepts.
type acceptedInput struct {
	key   *scheme.PrivateKey
	input *scheme.Attempt
}

// attemptTarget times one accepted signing attempt: with one key and input, or
// with random ones.
func attemptTarget(p *scheme.Parameters) target {
	var fixedSeed [32]byte
	_, _ = cryptorand.Read(fixedSeed[:]) // It never fails.
	secrets := newPools(func(c class) acceptedInput {
		seed := fixedSeed
		if c == random {
			_, _ = cryptorand.Read(seed[:])
		}
		key, _ := scheme.NewPrivateKey(p, seed[:]) // The seed has the right size.
		at, stream := p.NewAttempt(), rand.NewChaCha8(seed)
		for {
			at.Syndrome.Randomize(stream)
			at.Erasure.Randomize(stream)
			if key.Try(at) == scheme.Accepted {
				return acceptedInput{key, at}
			}
		}
	})
	return target{name: p.String() + " accepted attempt", newSlot: func() (func(class), func()) {
		key := secrets.draw(fixed).key
		at := p.NewAttempt()
		prepare := func(c class) {
			// A fresh copy of the key, so that its address says nothing of its class.
			secret := secrets.draw(c)
			key = secret.key.Clone()
			at.Syndrome.Copy(secret.input.Syndrome)
			at.Erasure.Copy(secret.input.Erasure)
		}
		return prepare, func() {
			if key.Try(at) != scheme.Accepted {
				panic("an accepted attempt was rejected the second time")
			}
		}
	}}
}

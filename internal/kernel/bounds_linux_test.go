package kernel

import (
	"math/rand/v2"
	"syscall"
	"testing"
)

// beforeGuardPage returns zeros that end where any access faults.
func beforeGuardPage(t *testing.T) []byte {
	const size = 1 << 16 // whole pages on every system
	memory, err := syscall.Mmap(-1, 0, 2*size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = syscall.Munmap(memory) })
	if err := syscall.Mprotect(memory[size:], syscall.PROT_NONE); err != nil {
		t.Fatal(err)
	}
	return memory[:size:size]
}

// A read past an operand changes no result, so only a fault can show it.
func TestKernelsStayWithinTheirOperands(t *testing.T) {
	rooms := [3][]byte{beforeGuardPage(t), beforeGuardPage(t), beforeGuardPage(t)}
	last := func(room, size int) []byte { return rooms[room][len(rooms[room])-size:] }
	forEachField(t, func(_ *testing.T, f *Field, rng *rand.Rand) {
		matrix := func(room, rows, cols int) *Matrix {
			stride := Padded(cols * f.size)
			return &Matrix{last(room, rows*stride), rows, cols, stride}
		}
		for range 20 {
			rows, inner, cols := 1+rng.IntN(36), 1+rng.IntN(36), 1+rng.IntN(70/f.size)
			f.MulAdd(matrix(0, rows, cols), matrix(1, rows, inner), matrix(2, inner, cols))
			f.MulAddTransposed(matrix(0, rows, cols), matrix(1, inner, rows), matrix(2, inner, cols))
			f.MulAddTransposedVarTime(matrix(0, rows, cols), matrix(1, inner, rows), matrix(2, inner, cols))
			f.Transpose(matrix(0, cols, rows), matrix(1, rows, cols))
			f.Import(matrix(0, rows, cols), last(1, rows*cols*f.size))
			f.Export(last(1, rows*cols*f.size), matrix(0, rows, cols))

			system := matrix(0, rows, cols)
			for i := range min(rows, cols) {
				f.set(system, i, i, 1)
			}
			f.Eliminate(system, 0, 0, cols, All)
			clear(system.Data)
		}
	})
}

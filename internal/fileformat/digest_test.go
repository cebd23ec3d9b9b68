package fileformat

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"lukechampine.com/blake3"
	"lukechampine.com/blake3/guts"
)

func randomBytes(size int) []byte {
	data := make([]byte, size)
	must(rand.NewChaCha8([32]byte{}).Read(data))
	return data
}

func TestDigestOf(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4)) // so that any machine starts several workers
	// BLAKE3's published digest of the empty input.
	if got := must(DigestOf(strings.NewReader(""))).String(); got != "af1349b9f5f9a1a6a0404dea36dcc9499bcb25c9adc112b7cc9a93cae41f3262" {
		t.Errorf("the empty file hashes to %s", got)
	}
	data := randomBytes(9*pieceSize + 1)
	for _, unit := range []int{guts.ChunkSize, guts.MaxSIMD * guts.ChunkSize, pieceSize} {
		for count := 1; count <= 9; count++ {
			for size := count*unit - 1; size <= count*unit+1; size++ {
				want := Digest(blake3.Sum256(data[:size]))
				for _, wrap := range []func(io.Reader) io.Reader{iotest.HalfReader, iotest.DataErrReader} {
					if must(DigestOf(wrap(bytes.NewReader(data[:size])))) != want {
						t.Errorf("%d bytes hash differently in pieces", size)
					}
				}
			}
		}
	}
	for _, size := range []int{0, 1, pieceSize, len(data)} {
		if _, err := DigestOf(io.MultiReader(bytes.NewReader(data[:size]), iotest.ErrReader(io.ErrUnexpectedEOF))); !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Errorf("a failed read after %d bytes gives %v", size, err)
		}
	}
}

func TestPiecesMayArriveInAnyOrder(t *testing.T) {
	// A tree does not know the size of its pieces, so chunks can stand for them.
	data, source := randomBytes(70*guts.ChunkSize), rand.New(rand.NewPCG(1, 2))
	for count := 1; count <= 70; count++ {
		tree := &hashTree{waiting: map[place]guts.Node{}}
		for _, i := range source.Perm(count) {
			tree.add(place{0, uint64(i)}, subtree(data[i*guts.ChunkSize:][:guts.ChunkSize], uint64(i)))
		}
		if len(tree.waiting) > 6 || tree.digest(uint64(count)) != blake3.Sum256(data[:count*guts.ChunkSize]) {
			t.Errorf("%d pieces leave %d nodes, and hash to %v", count, len(tree.waiting), tree.digest(uint64(count)))
		}
	}
}

package fileformat

import (
	"encoding/hex"
	"errors"
	"io"
	"sync"

	"lukechampine.com/blake3"
)

// A Digest is the BLAKE3 hash of a file.
type Digest [32]byte

func (d Digest) String() string { return hex.EncodeToString(d[:]) }

// bufferSize is large enough for BLAKE3 to spread one write over several cores.
const bufferSize = 1 << 20

var buffers = sync.Pool{New: func() any { return new([2][bufferSize]byte) }}

// DigestOf hashes all that r yields, in constant memory. Reading from the page
// cache costs as much as hashing, so it fills one buffer while it hashes another.
func DigestOf(r io.Reader) (Digest, error) {
	pair := buffers.Get().(*[2][bufferSize]byte)
	defer buffers.Put(pair)
	h := blake3.New(len(Digest{}), nil)
	var hashing sync.WaitGroup
	for turn := 0; ; turn ^= 1 {
		filled, err := fill(r, pair[turn][:])
		hashing.Wait()
		switch {
		case errors.Is(err, io.EOF):
			_, _ = h.Write(filled) // a hash never fails
			return Digest(h.Sum(nil)), nil
		case err != nil:
			return Digest{}, withoutPath(err)
		}
		hashing.Go(func() { _, _ = h.Write(filled) })
	}
}

// fill reads until buffer is full or r fails. Unlike [io.ReadFull], it keeps the
// end of the input apart from a reader's own [io.ErrUnexpectedEOF].
func fill(r io.Reader, buffer []byte) (filled []byte, err error) {
	size := 0
	for size < len(buffer) && err == nil {
		var n int
		n, err = r.Read(buffer[size:])
		size += n
	}
	return buffer[:size], err
}

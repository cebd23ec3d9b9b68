package sigfile

import (
	"encoding/hex"
	"io"
	"sync"

	"lukechampine.com/blake3"
)

// A Digest is the BLAKE3 hash of a file.
type Digest [32]byte

func (d Digest) String() string { return hex.EncodeToString(d[:]) }

// bufferSize is large enough for BLAKE3 to spread one write over several cores.
const bufferSize = 1 << 20

var buffers = sync.Pool{New: func() any { return new([bufferSize]byte) }}

// DigestOf hashes all that r yields, in constant memory.
func DigestOf(r io.Reader) (Digest, error) {
	buffer := buffers.Get().(*[bufferSize]byte)
	defer buffers.Put(buffer)
	h := blake3.New(len(Digest{}), nil)
	// The struct hides a file's WriteTo, which would bring a small buffer of its own.
	if _, err := io.CopyBuffer(h, struct{ io.Reader }{r}, buffer[:]); err != nil {
		return Digest{}, withoutPath(err)
	}
	return Digest(h.Sum(nil)), nil
}

package fileformat

import (
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"sync"

	"lukechampine.com/blake3"
)

// A Digest is the BLAKE3 hash of a file.
type Digest [32]byte

func (d Digest) String() string { return hex.EncodeToString(d[:]) }

// bufferSize is large enough for BLAKE3 to spread one write over several cores.
const bufferSize = 1 << 20

var buffers = sync.Pool{New: func() any { return new([2][bufferSize]byte) }}

// ErrChanged is the error for a file that was written to while it was hashed.
var ErrChanged = errors.New("the file changed while it was being read")

// DigestOf hashes all that r yields, in constant memory. If r is a regular file,
// its size and its time of modification must stay as they are meanwhile.
func DigestOf(r io.Reader) (Digest, error) {
	before := stampOf(r)
	digest, err := hashAll(r)
	if err == nil && stampOf(r) != before {
		return Digest{}, ErrChanged
	}
	return digest, err
}

// A stamp changes when a file is written to. It is zero for a stream.
type stamp struct{ size, modified int64 }

func stampOf(r io.Reader) stamp {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return stamp{info.Size(), info.ModTime().UnixNano()}
		}
	}
	return stamp{}
}

// hashAll fills one buffer while it hashes another, since reading from the page
// cache costs as much as hashing.
func hashAll(r io.Reader) (Digest, error) {
	pair := buffers.Get().(*[2][bufferSize]byte)
	defer buffers.Put(pair)
	h := blake3.New(len(Digest{}), nil)
	var hashing sync.WaitGroup
	for turn := 0; ; turn ^= 1 {
		filled, err := fill(r, pair[turn][:])
		hashing.Wait()
		switch {
		case err == io.EOF: //nolint:errorlint // An error that wraps it is a failure, as of a cut connection.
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

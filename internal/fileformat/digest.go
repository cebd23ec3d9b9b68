package fileformat

import (
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
)

// A Digest is the BLAKE3 hash of a file.
type Digest [32]byte

func (d Digest) String() string { return hex.EncodeToString(d[:]) }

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

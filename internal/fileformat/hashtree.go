package fileformat

import (
	"io"
	"math/bits"
	"runtime"
	"sync"

	"lukechampine.com/blake3/guts"
)

// BLAKE3 is a binary tree, so each worker can read a piece of the input and hash
// it while it is still in its own core's cache. The library's Hasher also uses
// many cores, but they all wait for the slowest after every write.
const (
	pieceSize  = 256 << 10 // a power of two, so that a piece is a subtree
	maxWorkers = 8         // They read in turn, so more would only wait.
)

var pieces = sync.Pool{New: func() any { return new([pieceSize]byte) }}

// hashAll returns the BLAKE3 hash of all that r yields.
func hashAll(r io.Reader) (Digest, error) {
	source, tree := &pieceReader{r: r}, &hashTree{waiting: map[place]guts.Node{}}
	var workers sync.WaitGroup
	var work func()
	work = func() {
		buffer := pieces.Get().(*[pieceSize]byte)
		defer pieces.Put(buffer)
		for {
			piece, index, ok := source.next(buffer[:])
			if !ok {
				return
			}
			// Each of the first pieces starts one more worker, so a small file starts none.
			if len(piece) == pieceSize && index+1 < uint64(min(runtime.GOMAXPROCS(0), maxWorkers)) {
				workers.Go(work)
			}
			tree.add(place{0, index}, subtree(piece, index*(pieceSize/guts.ChunkSize)))
		}
	}
	work()
	workers.Wait()
	if source.err != io.EOF { //nolint:errorlint // An error that wraps it is a failure, as of a cut connection.
		return Digest{}, withoutPath(source.err)
	}
	return tree.digest(source.count), nil
}

// A pieceReader deals out the input to workers, in order.
type pieceReader struct {
	turn  sync.Mutex
	r     io.Reader
	count uint64 // of the pieces so far
	err   error
}

// next fills buffer with the next piece, if there is one. Only the last may be
// short, and only that of an empty input is empty.
func (p *pieceReader) next(buffer []byte) (piece []byte, index uint64, ok bool) {
	p.turn.Lock()
	defer p.turn.Unlock()
	// io.ReadFull would confuse the end with a reader's own io.ErrUnexpectedEOF.
	size := 0
	for size < len(buffer) && p.err == nil {
		var n int
		n, p.err = p.r.Read(buffer[size:])
		size += n
	}
	if size == 0 && p.count > 0 {
		return nil, 0, false
	}
	p.count++
	return buffer[:size], p.count - 1, true
}

// subtree returns the root over data, which starts at the given chunk of the input.
func subtree(data []byte, chunk uint64) guts.Node {
	if len(data) <= guts.MaxSIMD*guts.ChunkSize {
		return guts.CompressSlice(data, &guts.IV, chunk, 0)
	}
	left := 1 << (bits.Len(uint(len(data)-1)) - 1) // the largest power of two that leaves some over
	return parent(subtree(data[:left], chunk), subtree(data[left:], chunk+uint64(left/guts.ChunkSize)))
}

func parent(left, right guts.Node) guts.Node {
	return guts.ParentNode(guts.ChainingValue(left), guts.ChainingValue(right), &guts.IV, 0)
}

// A place is that of the node over the 2^height pieces from index * 2^height on.
type place struct {
	height int
	index  uint64
}

// A hashTree joins nodes that arrive in any order.
type hashTree struct {
	mu      sync.Mutex
	waiting map[place]guts.Node // for their siblings
}

func (t *hashTree) add(at place, node guts.Node) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for ; ; at = (place{at.height + 1, at.index / 2}) {
		beside := place{at.height, at.index ^ 1}
		sibling, ok := t.waiting[beside]
		if !ok {
			t.waiting[at] = node
			return
		}
		delete(t.waiting, beside)
		if at.index%2 == 0 {
			node = parent(node, sibling)
		} else {
			node = parent(sibling, node)
		}
	}
}

// digest joins what is left of count pieces: a node for each bit that is set in
// count, of which the lowest is the rightmost.
func (t *hashTree) digest(count uint64) Digest {
	lowest := func() guts.Node {
		height := bits.TrailingZeros64(count)
		count -= 1 << height
		return t.waiting[place{height, count >> height}]
	}
	root := lowest()
	for count > 0 {
		root = parent(lowest(), root)
	}
	root.Flags |= guts.FlagRoot
	output := guts.WordsToBytes(guts.CompressNode(root))
	return Digest(output[:])
}

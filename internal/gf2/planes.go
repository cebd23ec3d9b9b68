package gf2

import (
	"encoding/binary"

	"github.com/ranksign/ranksign/internal/kernel"
)

// The planes of a matrix over GF(2^e), whose scalars take size bytes, are e matrices
// of bits, one above the other. Plane i is the transpose of the scalars' bits i, so
// that turning a square of 64 rows and 8 bytes makes whole words of them.

// blockWords are the words in a block of a [kernel.Matrix], which are turned together
// so that each line of the cache is fetched seldom.
const blockWords = kernel.Block / 8

// SetPlanes makes m, which is no window on another, the planes of src.
func (m *Matrix) SetPlanes(src *kernel.Matrix, size, e int) {
	m.Reset(e*src.Cols, src.Rows)
	var squares [blockWords]block
	var turned block
	perWord := 8 / size
	for s := range m.strips() {
		strip, rows := m.strip(s), min(64, src.Rows-64*s)
		if rows < 64 {
			clear(squares[:])
		}
		for left := 0; left < src.Cols; left += blockWords * perWord {
			for i := range rows {
				bytes := (*[kernel.Block]byte)(src.Data[(64*s+i)*src.Stride+left*size:])
				squares[0][i], squares[1][i] = binary.LittleEndian.Uint64(bytes[:]), binary.LittleEndian.Uint64(bytes[8:])
				squares[2][i], squares[3][i] = binary.LittleEndian.Uint64(bytes[16:]), binary.LittleEndian.Uint64(bytes[24:])
			}
			for w, col := 0, left; w < blockWords && col < src.Cols; w, col = w+1, col+perWord {
				transpose(&turned, &squares[w])
				for plane := range e {
					words := strip[plane*src.Cols+col:][:min(perWord, src.Cols-col)]
					for j := range words {
						words[j] = turned[(8*size*j+plane)&63]
					}
				}
			}
		}
	}
}

// AddPlanesTo adds to dst the matrix whose planes are m.
func (m *Matrix) AddPlanesTo(dst *kernel.Matrix, size, e int) {
	var squares [blockWords]block
	perWord := 8 / size
	for s := range m.strips() {
		strip := m.strip(s)
		for left := 0; left < dst.Cols; left += blockWords * perWord {
			for w := range squares {
				var turned block
				if col := left + w*perWord; col < dst.Cols {
					for plane := range e {
						for j, word := range strip[plane*dst.Cols+col:][:min(perWord, dst.Cols-col)] {
							turned[(8*size*j+plane)&63] = word
						}
					}
				}
				transpose(&squares[w], &turned)
			}
			for i := range min(64, dst.Rows-64*s) {
				bytes := (*[kernel.Block]byte)(dst.Data[(64*s+i)*dst.Stride+left*size:])
				addWord(bytes[:], squares[0][i])
				addWord(bytes[8:], squares[1][i])
				addWord(bytes[16:], squares[2][i])
				addWord(bytes[24:], squares[3][i])
			}
		}
	}
}

func addWord(bytes []byte, word uint64) {
	binary.LittleEndian.PutUint64(bytes, binary.LittleEndian.Uint64(bytes)^word)
}

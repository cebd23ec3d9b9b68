package dense

import "math/bits"

// A tuning holds the sizes that suit the kernels of one field.
type tuning struct {
	// A block that a product reads or writes starts at a column that align divides,
	// and ends at one or at the end of its matrix. It is a power of two.
	align int
	// The largest block of a product: rows by depth, times depth by cols.
	rows, depth, cols int
	// shared is the number of scalar products that repays waking another core.
	shared int
	// The panels of an elimination are powers of two between these, and align divides them.
	narrowest, widest int
	// planar is the least side of a product that repays planes over a smaller field, or 0.
	planar int
	// spare is the number of rows past a panel's width among which its pivots are
	// looked for first. A random panel lacks one there about once in q^(spare+1).
	spare int
	// direct is the most rows that are quicker to eliminate without panels.
	direct int
	// halved is the least count times depth of planes over this field that repays a
	// step of Karatsuba's method, and extended is planar for its extensions.
	halved, extended int
}

// panelWidth returns the width of the panels for that many pivots. Wide panels make
// quick products, but leave more of the work to the level below.
func (s *tuning) panelWidth(pivots int) int {
	width := max(1<<bits.Len(uint(pivots/32)), s.narrowest)
	// Planes are worth a wider panel, unless the level below, which runs on one core, gets too much.
	if 0 < s.planar && s.planar <= 256 && pivots/6 >= s.planar {
		return max(width, 1<<bits.Len(uint(s.planar-1)))
	}
	return width
}

func (s *tuning) repaysPlanes(t term) bool {
	return s.planar > 0 && min(t.rows, t.depth, t.cols) >= s.planar
}

// directShares bounds the work that cannot be stopped, in multiples of shared.
const directShares = 32

// isDirect reports whether a matrix is eliminated without panels. A very wide one is
// not, since that may take a word for each scalar.
func (s *tuning) isDirect(rows, cols int) bool {
	return rows <= s.direct && cols <= 1<<16 && int64(rows*rows)*int64(cols) <= directShares*int64(s.shared)
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }
func roundUp(a, b int) int { return ceilDiv(a, b) * b }

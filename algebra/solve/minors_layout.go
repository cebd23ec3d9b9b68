package solve

import "slices"

// A layout places the equations and the unknowns in the matrix to eliminate.
//
// Read a set of checks as a binary number. Both the J and the U are placed from the
// greatest down. No J is less than a U in it, so the matrix is a staircase, and its
// elimination takes under half of the work.
type layout struct {
	equations, unknowns int

	rows   []span  // by the index of J
	firsts [][]int // the first unknown of each U, by its size and index
	stairs []stair
}

type span struct{ first, count int }

// A stair says that the columns before col are zero from row on.
type stair struct{ col, row int }

// lay sets the layout. The unknowns of the J themselves come after all that are eliminated.
func (s *system) lay() {
	equations, unknowns := s.size()
	sets, placed := s.counts[s.checks][s.r], 0
	s.rows, s.firsts = make([]span, sets), make([][]int, s.r+1)
	for size := max(s.r-s.free, 0); size <= s.r; size++ {
		s.firsts[size] = make([]int, s.counts[s.checks][size])
	}
	// visit places the sets that add lower checks to set[at:], and then that itself.
	set := make([]int, s.r)
	var visit func(at, below int)
	visit = func(at, below int) {
		for i := below - 1; at > 0 && i >= max(at-1-s.free, 0); i-- {
			set[at-1] = i
			visit(at-1, i)
		}
		switch index := s.counts.index(set[at:]); {
		case at == 0:
			// Every J keeps an even share of its equations: leaving one out would leave false solutions.
			placed++
			end := int(int64(equations) * int64(placed) / int64(sets))
			s.rows[index], s.firsts[s.r][index], s.equations = span{s.equations, end - s.equations}, int(unknowns)+index, end
		case at <= s.free:
			s.firsts[s.r-at][index] = s.unknowns
			s.unknowns += s.counts[s.free][at]
			s.stairs = append(s.stairs, stair{s.unknowns, s.equations})
		}
	}
	visit(s.r, s.checks)
}

// height returns the number of rows in which the first columns are not all zero.
func (l *layout) height(cols int) int {
	i, _ := slices.BinarySearchFunc(l.stairs, cols, func(s stair, cols int) int { return s.col - cols })
	return l.stairs[i].row
}

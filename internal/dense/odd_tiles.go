package dense

import "github.com/ranksign/ranksign/internal/tile"

// A product of residues becomes one of small integers, for [tile.Dot]. With a_l for
// the bytes of a, its limbs, ab is the sum of the a_l times the residues 256^l b.
// Each of those is one signed part of 16 bits if p is below 2^16, and otherwise a
// low and a high one, which are added up apart.
func (r *residues) shape() (limbs, parts int) { return r.bytes, ceilDiv(r.bytes, 2) }

func (m *oddMatrix[T]) addByTiles(r *residues, a, b *oddMatrix[T], t term) {
	limbs, parts := r.shape()
	d := tile.NewDot(limbs*t.depth, parts*t.cols)
	defer d.Release()
	row := d.Words[:t.cols]
	for k := range t.depth {
		b.Run(row, t.b.row+k, t.b.col)
		for l := range limbs {
			for j := 0; l > 0 && j < len(row); j++ {
				row[j] = r.reduce(row[j] << 8)
			}
			r.split(d.Row[:], row)
			d.SetRow(limbs*k+l, &d.Row)
		}
	}
	for top := 0; top < t.rows; top += tile.Lines {
		lines := min(tile.Lines, t.rows-top)
		for i := range lines {
			tile.SetLine(d, i, a.run(t.a.row+top+i, t.a.col, t.depth), a.cols)
		}
		d.Sweep()
		for i := range lines {
			done := tile.AddResidues(m.run(t.c.row+top+i, t.c.col, t.cols), d.Sums[i][:], r.p)
			rest := row[done:]
			m.Run(rest, t.c.row+top+i, t.c.col+done)
			r.join(rest, d.Sums[i][parts*done:])
			m.SetRun(t.c.row+top+i, t.c.col+done, rest)
		}
	}
}

// split writes the parts of each residue of row.
func (r *residues) split(dst []int16, row []uint64) {
	if p := int64(r.p); r.bytes <= 2 {
		for j, x := range row {
			dst[j] = int16(int64(x) - p&((p/2-int64(x))>>63)) // from -p/2 to p/2
		}
		return
	}
	for j, x := range row {
		// Two signed parts reach from -2^31 - 2^15 to just below 2^31 - 2^15.
		x -= r.p & -((x + 1<<31 + 1<<15) >> 32)
		dst[2*j], dst[2*j+1] = int16(x), int16((x+1<<15)>>16)
	}
}

// join adds to each residue of row the one whose parts are sums.
func (r *residues) join(row []uint64, sums []int32) {
	// This multiple of p makes every sum positive, since that has at most 256 terms,
	// each a byte times an integer below p in size.
	bias := r.p << 16
	if r.bytes <= 2 {
		for j, x := range row {
			row[j] = r.reduce(x + bias + uint64(sums[j]))
		}
		return
	}
	for j, x := range row {
		row[j] = r.reduce(x + bias + uint64(sums[2*j]) + uint64(sums[2*j+1])<<16)
	}
}

package gf2

// AddProduct adds ab to m, which shares no bit with either. It is quickest while a
// fits the second level of the cache, and package dense cuts larger products to that.
func (m *Matrix) AddProduct(a, b *Matrix) {
	require(a.cols == b.rows && m.rows == a.rows && m.cols == b.cols, "the shapes in a product do not match")
	if m.rows == 0 {
		return
	}
	var spare block
	for s := range m.strips() {
		for k := range a.strips() {
			mulAdd(m.strip(s), a.strip(k), blockAt(b.strip(s)[64*k:], &spare), m.cols-64*s)
		}
	}
}

// mulAddPortable adds the product ab to dst, where a and dst are strips of the
// same height, or the same strip. It is the method of the Four Russians: it tabulates the sums of
// every four or eight rows of b, whichever the height repays.
func mulAddPortable(dst, a []uint64, b *block) {
	if len(dst) < 256 {
		mulAddByNibbles(dst, a, b)
	} else {
		mulAddByBytes(dst, a, b)
	}
}

// tabulateSums sets sums[i] to the sum of the rows that the bits of i select.
func tabulateSums(sums, rows []uint64) {
	for bit, row := range rows {
		without, with := sums[:1<<bit], sums[1<<bit:][:1<<bit]
		for i, sum := range without {
			with[i] = sum ^ row
		}
	}
}

func mulAddByNibbles(dst, a []uint64, b *block) {
	var sums [16][16]uint64
	for k := range sums {
		tabulateSums(sums[k][:], b[4*k:][:4])
	}
	for i, x := range a[:len(dst)] {
		var sum uint64
		for k := 0; k <= 12 && x != 0; k, x = k+4, x>>16 {
			sum ^= sums[k][x&15] ^ sums[k+1][x>>4&15] ^ sums[k+2][x>>8&15] ^ sums[k+3][x>>12&15]
		}
		dst[i] ^= sum
	}
}

func mulAddByBytes(dst, a []uint64, b *block) {
	var sums [8][256]uint64
	for k := range sums {
		tabulateSums(sums[k][:], b[8*k:][:8])
	}
	for i, x := range a[:len(dst)] {
		dst[i] ^= sums[0][byte(x)] ^ sums[1][byte(x>>8)] ^ sums[2][byte(x>>16)] ^ sums[3][byte(x>>24)] ^
			sums[4][byte(x>>32)] ^ sums[5][byte(x>>40)] ^ sums[6][byte(x>>48)] ^ sums[7][x>>56]
	}
}

package gf2

// Inv sets z to the inverse of x. If x has none, it reports false and z is undefined.
//
// It is Euclid's algorithm a term at a time: u = gx and v = hx modulo f
// throughout, and each step cancels the leading term of the longer of u and v.
func (f *Field) Inv(z, x []uint64) (ok bool) {
	if f.IsUnrolled() {
		return f.invInBatches(z[:f.words], x[:f.words])
	}
	var buffers [4][maxWords + 1]uint64
	n := Words(f.degree + 1)
	u, v, g, h := buffers[0][:n], buffers[1][:n], buffers[2][:n], buffers[3][:n]
	copy(u, x[:f.words])
	copy(v, f.modulus[:])
	g[0] = 1
	du, dv := degree(u), f.degree
	for du > 0 {
		if du < dv {
			u, v, g, h, du, dv = v, u, h, g, dv, du
		}
		addShifted(u[:du>>6+1], v, uint(du-dv))
		addShifted(g[:(f.degree-dv)>>6+1], h, uint(du-dv))
		du = degree(u[:du>>6+1])
	}
	copy(z[:f.words], g)
	return du == 0
}

// batchSteps is the most steps whose effect fits in half a word.
const batchSteps = 31

// A pair is the words in one place of two polynomials.
type pair = [2]uint64

// invInBatches is Inv by the division steps of Bernstein and Yang, taken from the
// top. It keeps u and v shifted so that their nominal degrees, m and m - 1 at
// first, are at the top of n words. Each step lowers one of them by 1 and needs
// only the top bits, so a batch of steps runs on one word and is applied at once.
func (f *Field) invInBatches(z, x []uint64) (ok bool) {
	// The n words of u and v are followed by the 2n of their factors of x, which
	// shift with them. Those start so that the inverse ends up in the last n.
	n := Words(f.degree + 1)
	room := uint(64*n - f.degree)
	var padded, u, v [unrolledWords + 1]uint64
	copy(padded[:], x)
	addShifted(u[:n], f.modulus[:], room-1)
	addShifted(v[:n], padded[:], room)
	var pairs [3 * len(u)]pair
	for i := range n {
		pairs[i] = pair{u[i], v[i]}
	}
	pairs[n+int(room+1)/64][1] = 1 << ((room + 1) % 64)

	gap := int64(-1) // the nominal degree of v, less that of u
	for left := 2*f.degree - 1; left > 0; left -= batchSteps {
		var matrix [2]pair
		matrix, gap = divisionSteps(pairs[n-1][0], pairs[n-1][1], gap, min(left, batchSteps))
		transform(pairs[:3*n], &matrix)
	}
	for i := range z {
		z[i] = pairs[2*n+i][0]
	}
	return gap == 0
}

// divisionSteps returns the matrix of some steps on polynomials with the top words
// u and v. Masks choose, since no branch could be predicted.
func divisionSteps(u, v uint64, gap int64, steps int) ([2]pair, int64) {
	rowU, rowV := uint64(1), uint64(1<<32) // each half holds an entry of the matrix
	for range steps {
		cancel := uint64(int64(v) >> 63)
		swap := cancel & uint64(gap>>63)
		v, rowV = v^u&cancel, rowV^rowU&cancel
		u, rowU = u^v&swap, rowU^rowV&swap
		v, rowV = v<<1, rowV<<1
		gap = (gap ^ int64(swap)) + ^int64(swap) // gap - 1, or -gap - 1 after a swap
	}
	return [2]pair{{rowU << 32 >> 32, rowU >> 32}, {rowV << 32 >> 32, rowV >> 32}}, gap
}

// transformPortable multiplies a column of two polynomials by a matrix of short
// ones, and drops what does not fit.
func transformPortable(pairs []pair, matrix *[2]pair) {
	var carries pair
	for i, words := range pairs {
		for j, row := range matrix {
			sum := [2]uint64{carries[j]}
			addCarryless(sum[:], row[:1], words[:1])
			addCarryless(sum[:], row[1:], words[1:])
			pairs[i][j], carries[j] = sum[0], sum[1]
		}
	}
}

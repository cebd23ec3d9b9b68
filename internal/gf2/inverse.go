package gf2

// Inv sets z to the inverse of x. If x has none, it reports false and z is undefined.
//
// It is Euclid's algorithm a term at a time: u = gx and v = hx modulo f
// throughout, and each step cancels the leading term of the longer of u and v.
func (f *Field) Inv(z, x []uint64) (ok bool) {
	if f.degree < 128 {
		return f.invShort(z[:f.words], x[:f.words])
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

// invShort is Inv for a modulus of two words, which stays in registers.
func (f *Field) invShort(z, x []uint64) (ok bool) {
	var buffer [2]uint64
	copy(buffer[:], x)
	u, v := short{buffer[0], buffer[1]}, short{f.modulus[0], f.modulus[1]}
	g, h := short{1, 0}, short{}
	du, dv := u.degree(), f.degree
	for du > 0 {
		// Which is longer cannot be predicted, so a mask chooses.
		swap := uint64((du - dv) >> 63)
		u, v = u.swapIf(v, swap)
		g, h = g.swapIf(h, swap)
		gap := uint(max(du-dv, dv-du))
		dv = min(du, dv)
		u, g = u.plusShifted(v, gap), g.plusShifted(h, gap)
		du = u.degree()
	}
	buffer = [2]uint64{g.low, g.high}
	copy(z, buffer[:])
	return du == 0
}

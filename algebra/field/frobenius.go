package field

// Frobenius returns v with every element raised to the power q^i, for any integer i.
func (v Vector) Frobenius(i int) Vector {
	m := v.ext.made().m
	if i = (i%m + m) % m; i == 0 {
		return v
	}
	if r, ok := v.ext.squarer(); ok && i == 1 {
		return Vector{ext: v.ext, grid: r.square(v.grid)}
	}
	return Vector{ext: v.ext, grid: v.grid.mul(v.ext.frobeniusMatrix(i).grid)}
}

// AddTwisted returns v plus the twisted convolution of c and w: for each i and j,
// it adds c_i w_j^(q^i) to element i + j. It first appends zeros to v if that is
// too short. This is how linearized polynomials compose.
func (v Vector) AddTwisted(c, w Vector) Vector {
	k := v.ext
	k.mustBe(c.ext)
	k.mustBe(w.ext)
	if c.Len() == 0 || w.Len() == 0 {
		return v
	}
	if r, ok := k.squarer(); ok {
		return Vector{ext: k, grid: r.addTwisted(v.grid, c.grid, w.grid)}
	}
	sum := k.ZeroVector(max(v.Len(), c.Len()+w.Len()-1))
	sum.grid.paste(0, 0, v.grid, whole(v.grid))
	for i := range c.Len() {
		if i > 0 {
			w = w.Frobenius(1)
		}
		term := w.Scale(c.At(i)).grid
		sum.grid.Add(i, 0, term.Matrix, whole(term).dense())
	}
	return sum
}

// A squarer is a ring over GF(2), whose Frobenius map needs no matrix.
type squarer interface {
	// squaresQuickly reports whether the other methods beat that matrix.
	squaresQuickly() bool
	square(v grid) grid
	addTwisted(v, c, w grid) grid // neither c nor w is empty
}

func (k *Extension) squarer() (squarer, bool) {
	r, ok := k.ring.(squarer)
	return r, ok && r.squaresQuickly()
}

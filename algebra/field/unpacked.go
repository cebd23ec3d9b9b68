package field

// unpacked is the form of an element with one word for each coefficient.
type unpacked struct {
	base scalars
	m    int
}

func (u unpacked) pack(coefficients []Scalar) words {
	x := make(words, u.m)
	for i, c := range coefficients {
		x[i] = uint64(c)
	}
	return x
}

func (u unpacked) unpack(x words) []Scalar {
	coefficients := make([]Scalar, u.m)
	for i, c := range x {
		coefficients[i] = Scalar(c)
	}
	return coefficients
}

func (u unpacked) load(v grid, i int) words {
	x := make(words, u.m)
	for j := range x {
		x[j] = uint64(v.at(i, j))
	}
	return x
}

func (u unpacked) store(v grid, i int, x words) {
	for j, c := range x {
		v.set(i, j, Scalar(c))
	}
}

func (u unpacked) add(x, y words) words {
	sum := make(words, u.m)
	for i := range sum {
		sum[i] = uint64(u.base.add(Scalar(x[i]), Scalar(y[i])))
	}
	return sum
}

func (u unpacked) sub(x, y words) words {
	difference := make(words, u.m)
	for i := range difference {
		difference[i] = uint64(u.base.add(Scalar(x[i]), u.base.neg(Scalar(y[i]))))
	}
	return difference
}

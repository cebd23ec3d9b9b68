package field

import "github.com/ranksign/ranksign/internal/dense"

// unpacked is the form of an element with one word for each coefficient.
type unpacked struct {
	base dense.Field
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
	v.Run(x, i, 0)
	return x
}

func (u unpacked) store(v grid, i int, x words) { v.SetRun(i, 0, x) }

func (u unpacked) add(x, y words) words {
	sum := make(words, u.m)
	for i := range sum {
		sum[i] = u.base.Add(x[i], y[i])
	}
	return sum
}

func (u unpacked) sub(x, y words) words {
	difference := make(words, u.m)
	for i := range difference {
		difference[i] = u.base.Add(x[i], u.base.Neg(y[i]))
	}
	return difference
}

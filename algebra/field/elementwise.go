package field

// This file holds the parts of a ring that more than one layout uses.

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

func loadAll(r ring, v grid) []words {
	elements := make([]words, whole(v).rows)
	for i := range elements {
		elements[i] = r.load(v, i)
	}
	return elements
}

// elementwiseOperator is a ring's operator, by one product of elements at a time.
func elementwiseOperator(l layout, r ring, entries grid, rows, cols int) operator {
	matrix, m := loadAll(r, entries), whole(entries).cols
	return func(vectors grid) grid {
		columns := loadAll(r, vectors)
		count := len(columns) / cols * rows
		products := l.newGrid(count, m)
		for at := range count {
			row, column := matrix[at%rows*cols:], columns[at/rows*cols:]
			sum := r.mul(row[0], column[0])
			for j := 1; j < cols; j++ {
				sum = r.add(sum, r.mul(row[j], column[j]))
			}
			r.store(products, at, sum)
		}
		return products
	}
}

// reduceElementwise is a ring's reduce, by one product of elements at a time.
func reduceElementwise(r ring, entries grid, rows, cols, limit int) []int {
	all, a := loadAll(r, entries), make([][]words, rows)
	for i := range a {
		a[i] = all[i*cols:][:cols]
	}
	var pivots []int
	for col := 0; col < limit && len(pivots) < rows; col++ {
		top, found := len(pivots), len(pivots)
		for found < rows && allZero(a[found][col]) {
			found++
		}
		if found == rows {
			continue
		}
		a[top], a[found] = a[found], a[top]
		inverse := r.inv(a[top][col])
		for j := col; j < cols; j++ {
			a[top][j] = r.mul(a[top][j], inverse)
		}
		for i, row := range a {
			if factor := row[col]; i != top && !allZero(factor) {
				for j := col; j < cols; j++ {
					row[j] = r.sub(row[j], r.mul(factor, a[top][j]))
				}
			}
		}
		pivots = append(pivots, col)
	}
	for at := range all {
		r.store(entries, at, a[at/cols][at%cols])
	}
	return pivots
}

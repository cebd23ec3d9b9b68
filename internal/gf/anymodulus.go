package gf

// ExtensionBy returns GF(q)[X]/(G) for any monic G of degree 1 or more, given
// by its coefficients, the constant first. Only division needs G irreducible.
func (f *Field) ExtensionBy(modulus []Scalar) *Extension {
	m := len(modulus) - 1
	k := &Extension{base: f, degree: m, modulus: f.NewMatrix(1, m+1)}
	for i, c := range modulus {
		k.modulus.Set(0, i, c)
	}
	k.overflow = k.Multiplier(k.modulus.ColRange(0, m).Element(0)).RowRange(0, m-1)
	return k
}

// Coefficients returns the m + 1 coefficients of g, the constant first.
func (g Modulus) Coefficients(m int) []Scalar { return g.coefficients(m) }

// AsMatrix returns a view of the vector entries, which is not itself a view, as
// a matrix, row by row.
func (k *Extension) AsMatrix(rows, cols int, entries *Matrix) *ExtMatrix {
	return &ExtMatrix{k, rows, cols, entries}
}

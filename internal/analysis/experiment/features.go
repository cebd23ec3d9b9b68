package experiment

import "github.com/ranksign/ranksign/algebra/field"

// features are what real and simulated signatures are compared by. None needs the secret key.
// Each notes a value, at one position or at many, for a couple c and one fixed couple from the same source.
var features = [...]struct {
	name    string
	observe func(h *histograms, c, fixed couple)
}{
	{"support", func(h *histograms, c, _ couple) { observeScalars(h, c.b()) }},
	{"coordinates", func(h *histograms, c, _ couple) { observeScalars(h, c.coordinates()) }},
	{"hash", func(h *histograms, c, _ couple) { observeScalars(h, c.hash.Coefficients()) }},
	{"block_ranks", observeBlockRanks},
	{"intersection", observeIntersection},
}

func observeScalars(h *histograms, m field.Matrix) {
	cols := m.Cols()
	for i := range m.Rows() {
		for j := range cols {
			h.observe(i*cols+j, int(m.At(i, j)&0xff))
		}
	}
}

// observeBlockRanks notes by how much each run of r elements of the word falls short of rank r.
func observeBlockRanks(h *histograms, c, _ couple) {
	r, coordinates := c.support.Rows(), c.coordinates()
	for block := range coordinates.Rows() / r {
		h.observe(block, r-coordinates.Slice(block*r, (block+1)*r, 0, r).Rank())
	}
}

// observeIntersection notes the dimension that two supports share. A signer that used an erasure
// space twice would show here.
func observeIntersection(h *histograms, c, fixed couple) {
	h.observe(0, 2*c.support.Rows()-c.support.Stack(fixed.support).Rank())
}

// A profile is the features of many signatures from one source.
type profile [len(features)]histograms

func (p *profile) observe(c, fixed couple) {
	for i, feature := range features {
		feature.observe(&p[i], c, fixed)
	}
}

func (p profile) plus(other profile) profile {
	for i := range p {
		p[i].add(other[i])
	}
	return p
}

// A FeatureComparison tests whether one feature tells real signatures from simulated ones.
type FeatureComparison struct {
	Feature string `json:"feature"`
	Comparison
}

func compareProfiles(a, b *profile) []FeatureComparison {
	comparisons := make([]FeatureComparison, len(features))
	for i, feature := range features {
		comparisons[i] = FeatureComparison{feature.name, compare(a[i], b[i])}
	}
	return comparisons
}

package experiment

import "github.com/ranksign/ranksign/internal/gf"

// features are what real and simulated signatures are compared by. None needs the secret key.
// Each notes a value, at one position or at many, for a couple c of a sample that began with first.
var features = [...]struct {
	name    string
	observe func(h *histograms, c, first couple)
}{
	{"support", func(h *histograms, c, _ couple) { observeScalars(h, c.b()) }},
	{"coordinates", func(h *histograms, c, _ couple) { observeScalars(h, c.coordinates()) }},
	{"hash", func(h *histograms, c, _ couple) { observeScalars(h, c.hash) }},
	{"block_ranks", observeBlockRanks},
	{"intersection", observeIntersection},
}

func observeScalars(h *histograms, m *gf.Matrix) {
	for i := range m.Rows() {
		for j := range m.Cols() {
			h.observe(i*m.Cols()+j, int(m.At(i, j)&0xff))
		}
	}
}

// observeBlockRanks notes by how much each run of r elements of the word falls short of rank r.
func observeBlockRanks(h *histograms, c, _ couple) {
	r, coordinates := c.support.Rows(), c.coordinates()
	for block := range coordinates.Rows() / r {
		h.observe(block, r-coordinates.RowRange(block*r, (block+1)*r).Rank())
	}
}

// observeIntersection notes the dimension that two supports share. A signer that used an erasure
// space twice would show here.
func observeIntersection(h *histograms, c, first couple) {
	h.observe(0, 2*c.support.Rows()-gf.Stack(c.support, first.support).Echelon())
}

// A sample is the features of many signatures from one source.
type sample struct {
	first couple
	seen  [len(features)]histograms
}

func (s *sample) observe(c couple) {
	for i, feature := range features {
		feature.observe(&s.seen[i], c, s.first)
	}
}

func (s *sample) add(other *sample) {
	for i := range s.seen {
		s.seen[i].add(other.seen[i])
	}
}

// A FeatureComparison tests whether one feature tells real signatures from simulated ones.
type FeatureComparison struct {
	Feature string `json:"feature"`
	Comparison
}

func compareSamples(a, b *sample) []FeatureComparison {
	comparisons := make([]FeatureComparison, len(features))
	for i, feature := range features {
		comparisons[i] = FeatureComparison{feature.name, compare(a.seen[i], b.seen[i])}
	}
	return comparisons
}

package experiment

import (
	"slices"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/dense"
	"github.com/ranksign/ranksign/internal/dense/bridge"
)

// features are what real and simulated signatures are compared by. None needs the secret key.
// Each notes a value, at one position or at many.
var features = [...]struct {
	name    string
	observe func(*observer, *histograms)
}{
	{"support", func(o *observer, h *histograms) { o.scalars(h, o.support, o.b) }},
	{"coordinates", func(o *observer, h *histograms) { o.scalars(h, o.word, o.coordinates) }},
	{"hash", func(o *observer, h *histograms) { o.scalars(h, o.hash, dense.Whole(o.hash)) }},
	{"block_ranks", (*observer).blockRanks},
	{"intersection", (*observer).intersection},
}

// An observer looks at one couple at a time, beside a fixed one from the same source.
type observer struct {
	scratch
	row []uint64

	word, hash, support, fixedSupport dense.Matrix
	b                                 dense.Block // of a support: the part that a signature carries
	coordinates                       dense.Block // of the word: it in the basis of its support
}

func newObserver(f *field.Field) *observer { return &observer{scratch: newScratch(bridge.Field(f))} }

func (o *observer) observe(p *profile, c, fixed couple) {
	o.word, o.hash = bridge.Open(c.word.Coefficients()), bridge.Open(c.hash.Coefficients())
	o.support, o.fixedSupport = bridge.Open(c.support), bridge.Open(fixed.support)
	r, m := o.support.Size()
	o.b, o.coordinates = dense.Block{Col: r, Rows: r, Cols: m - r}, dense.Block{Rows: c.word.Len(), Cols: r}
	for i, feature := range features {
		feature.observe(o, &p[i])
	}
}

func (o *observer) scalars(h *histograms, m dense.Matrix, b dense.Block) {
	o.row = slices.Grow(o.row[:0], b.Cols)[:b.Cols]
	for i := range b.Rows {
		m.Run(o.row, i, b.Col)
		h.observe(i*b.Cols, o.row...)
	}
}

// blockRanks notes by how much each run of r elements of the word falls short of rank r.
func (o *observer) blockRanks(h *histograms) {
	r := o.coordinates.Cols
	for i := range o.coordinates.Rows / r {
		h.observe(i, uint64(r-o.rank(o.cut(o.word, dense.Block{Row: i * r, Rows: r, Cols: r}))))
	}
}

// intersection notes the dimension that two supports share: that on which their parts B agree. A
// signer that used an erasure space twice would show here.
func (o *observer) intersection(h *histograms) {
	difference := o.cut(o.support, o.b)
	difference.Negate()
	difference.Add(0, 0, o.fixedSupport, o.b)
	h.observe(0, uint64(o.b.Rows-o.rank(difference)))
}

// A profile is the features of many signatures from one source.
type profile [len(features)]histograms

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

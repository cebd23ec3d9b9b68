package analysis

import (
	"cmp"
	"errors"
	"iter"
	"math"
	"runtime"
	"slices"
	"sync"

	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

// Limits is what a set must meet to be listed. A zero field sets no limit. Only a set with a byte
// format can meet a limit on size.
type Limits struct {
	MaxPublicKey int // bytes
	MaxSignature int // bytes
	MinQ         uint64
	// MinPaperCost bounds [Summary.LeastPaperCost].
	MinPaperCost float64
}

// Validate returns an error that names the first limit that makes no sense.
func (l Limits) Validate() error {
	switch {
	case l.MaxPublicKey < 0 || l.MaxSignature < 0:
		return errors.New("a limit on size must not be negative")
	case !(l.MinPaperCost >= 0) || math.IsInf(l.MinPaperCost, 1):
		return errors.New("the least cost must be a finite number of bits, and not negative")
	}
	return nil
}

// mayAdmit applies the limits as far as is quick, which spares most sets the other costs.
func (l Limits) mayAdmit(p textbook.Parameters, sizes Sizes) bool {
	fits := func(size, limit int) bool { return limit == 0 || 0 < size && size <= limit }
	return p.Q >= l.MinQ && fits(sizes.PublicKeyBytes, l.MaxPublicKey) && fits(sizes.SignatureBytes, l.MaxSignature) &&
		(l.MinPaperCost == 0 || simpleCosts(p).least() >= l.MinPaperCost)
}

// Select yields the summary of each set that meets the limits, in the order given. It tells
// onExamined of each batch of sets that it has been through.
func (l Limits) Select(sets []textbook.Parameters, onExamined func(int64)) iter.Seq[Summary] {
	return func(yield func(Summary) bool) {
		// A chunk keeps all cores busy, and wastes little when the caller stops early.
		const chunkSize = 512
		systems := new(systemCache)
		for chunk := range slices.Chunk(sets, chunkSize) {
			for i, summary := range summarizeAll(chunk, systems) {
				if l.mayAdmit(chunk[i], summary.Sizes) && summary.LeastPaperCost >= l.MinPaperCost && !yield(summary) {
					return
				}
			}
			onExamined(int64(len(chunk)))
		}
	}
}

func summarizeAll(sets []textbook.Parameters, systems *systemCache) []Summary {
	summaries, cores := make([]Summary, len(sets)), runtime.GOMAXPROCS(0)
	var group sync.WaitGroup
	for core := range cores {
		group.Go(func() {
			for i := core; i < len(sets); i += cores {
				summaries[i] = summarize(sets[i], systems)
			}
		})
	}
	group.Wait()
	return summaries
}

// Candidates returns the sets that have a byte format and may meet the limits, in order of size,
// smallest first. Ties go to the smaller key and signature together.
func (l Limits) Candidates(size func(Sizes) int) []textbook.Parameters {
	// There can be half a million candidates, so they are kept small while they are sorted.
	type candidate struct {
		size, total   int32
		n, e, d, t, c uint8
	}
	var candidates []candidate
	for s := range validShapes {
		if sizes := sizesOf(s); l.mayAdmit(textbook.Parameters(s.Set()), sizes) {
			candidates = append(candidates, candidate{
				int32(size(sizes)), int32(sizes.PublicKeyBytes + sizes.SignatureBytes),
				uint8(s.N), uint8(s.E), uint8(s.D), uint8(s.T), uint8(s.C),
			})
		}
	}
	slices.SortFunc(candidates, func(a, b candidate) int {
		if a.size != b.size {
			return cmp.Compare(a.size, b.size)
		}
		if a.total != b.total {
			return cmp.Compare(a.total, b.total)
		}
		return slices.Compare([]uint8{a.n, a.e, a.d, a.t, a.c}, []uint8{b.n, b.e, b.d, b.t, b.c})
	})
	sets := make([]textbook.Parameters, len(candidates))
	for i, c := range candidates {
		sets[i] = textbook.Parameters{N: int(c.n), Q: 1 << c.e, D: int(c.d), T: int(c.t), C: int(c.c)}
	}
	return sets
}

// validShapes yields the sets that have a byte format.
func validShapes(yield func(scheme.Shape) bool) {
	for d := 2; d*d < scheme.MaxLength; d++ {
		for n := d * d; n < scheme.MaxLength; n += d * d {
			for t := 1; t <= n; t++ {
				// A rule that c breaks is broken by every larger c, and no rule ties e to the rest.
				for s := (scheme.Shape{N: n, E: 1, D: d, T: t, C: 1}); s.Validate() == nil; s.C++ {
					for e := 1; e <= gf.MaxBits; e++ {
						if !yield(scheme.Shape{N: n, E: e, D: d, T: t, C: s.C}) {
							return
						}
					}
				}
			}
		}
	}
}

// Family returns p with n, t and c, and so m and r, multiplied by 1, 2, ... for as long as the
// result is valid. Section 3.3 observes that this keeps the density exponent at zero.
func Family(p textbook.Parameters) []textbook.Parameters {
	var family []textbook.Parameters
	for next := p; next.Validate() == nil; next.N, next.T, next.C = next.N+p.N, next.T+p.T, next.C+p.C {
		family = append(family, next)
	}
	return family
}

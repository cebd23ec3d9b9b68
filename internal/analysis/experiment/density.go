package experiment

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/gf"
	"github.com/ranksign/ranksign/internal/lrpc"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/internal/subspace"
)

// Decoding is what one decoder made of the random syndromes.
type Decoding struct {
	Decoded  Rate     `json:"decoded"`
	Failures Failures `json:"failures"`
}

// A DensityRow sets the measured share of decodable syndromes beside Theorem 8, for one q.
type DensityRow struct {
	Set string `json:"set"`
	E   int    `json:"q_bits"`
	// Corrected intersects all d spaces, as the signer does. AsPrinted is Algorithm 1.
	Corrected Decoding         `json:"corrected"`
	AsPrinted Decoding         `json:"as_printed"`
	Theorem   analysis.Density `json:"theorem"`
}

// GrowingFields returns values of e that lead up to a set's own.
func GrowingFields(s scheme.Shape) []int {
	smaller := slices.DeleteFunc([]int{1, 2, 3, 4, 6, 8, 16}, func(e int) bool { return e >= s.E })
	return append(smaller, s.E)
}

// Density decodes random syndromes for a shape over each of the fields GF(2^e).
func Density(ctx context.Context, plan Plan, s scheme.Shape, fields []int) ([]DensityRow, error) {
	if err := plan.validate(); err != nil {
		return nil, err
	}
	for _, s.E = range fields {
		if err := s.Validate(); err != nil {
			return nil, err
		}
	}
	var rows []DensityRow
	for _, s.E = range fields {
		row, err := measureDensity(ctx, plan, s)
		if err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func measureDensity(ctx context.Context, plan Plan, s scheme.Shape) (DensityRow, error) {
	setting, err := newDensitySetting(plan, s)
	if err != nil {
		return DensityRow{}, err
	}
	workers, err := runTrials(ctx, plan, s.E, setting.newWorker)
	if err != nil {
		return DensityRow{}, err
	}
	var corrected, asPrinted tally
	for _, w := range workers {
		corrected.add(w.corrected.outcomes)
		asPrinted.add(w.asPrinted.outcomes)
	}
	decoding := func(t tally) Decoding { return Decoding{newRate(int(t[lrpc.Decoded]), plan.Trials), t.failures()} }
	return DensityRow{s.String(), s.E, decoding(corrected), decoding(asPrinted), analysis.DensityOf(s)}, nil
}

// A densitySetting is what Theorem 8 holds fixed: a code and an erasure space T.
type densitySetting struct {
	f, erasure           *gf.Matrix
	corrected, asPrinted *lrpc.Decoder
}

// newDensitySetting draws F and T so that they meet the theorem's hypotheses on them. Key
// generation sees to the one on F.
func newDensitySetting(plan Plan, s scheme.Shape) (*densitySetting, error) {
	key, source, err := plan.setUp(s.E, s)
	if err != nil {
		return nil, err
	}
	k, f := key.PublicKey().Parameters().Extension(), key.Trapdoor().F
	setting := &densitySetting{f: f, erasure: k.NewVector(s.T)}
	for subspace.Product(k, subspace.Support(f), subspace.Support(setting.erasure)).Dim() != s.D*s.T {
		setting.erasure.Randomize(source)
	}
	code, config := lrpc.CanonicalCode(k, f, s.A()), lrpc.Config{Erasures: s.T, Errors: s.R() - s.T}
	if setting.corrected, err = lrpc.NewDecoder(code, config); err != nil {
		return nil, err
	}
	config.AsPrinted = true
	setting.asPrinted, err = lrpc.NewDecoder(code, config)
	return setting, err
}

// A densityWorker gives each syndrome to both decoders.
type densityWorker struct{ corrected, asPrinted countingDecoder }

type countingDecoder struct {
	*lrpc.Decoder
	*lrpc.Workspace
	outcomes tally
}

func (s *densitySetting) newWorker() *densityWorker {
	start := func(decoder *lrpc.Decoder) countingDecoder {
		w := decoder.NewWorkspace()
		w.Erasure.Copy(s.erasure)
		return countingDecoder{Decoder: decoder, Workspace: w}
	}
	return &densityWorker{start(s.corrected), start(s.asPrinted)}
}

func (w *densityWorker) trial(source rand.Source) {
	w.corrected.Syndrome.Randomize(source)
	w.asPrinted.Syndrome.Copy(w.corrected.Syndrome)
	w.corrected.decode()
	w.asPrinted.decode()
}

func (d *countingDecoder) decode() { d.outcomes[d.Decode(d.Workspace)]++ }

package analysis

import (
	"math"
	"slices"

	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

// PaperSets returns the sets of Table 1, in order.
func PaperSets() []textbook.Parameters {
	var sets []textbook.Parameters
	for _, set := range paramset.Paper() {
		sets = append(sets, textbook.Parameters(set))
	}
	return sets
}

// Columns is the part of a row of Table 1 that is neither a parameter nor a cost.
type Columns struct {
	GilbertVarshamov int `json:"gilbert_varshamov"`
	Singleton        int `json:"singleton"`
	// The sizes are by the formulas of the paper's section 4, whose signature has no salt.
	PublicKeyBits int `json:"paper_public_key_bits"`
	SignatureBits int `json:"paper_signature_bits"`
}

func columns(p textbook.Parameters) Columns {
	code := p.PublicCode()
	bits := func(scalars int) int { return int(math.Ceil(float64(scalars) * log2(p.Q))) }
	return Columns{
		GilbertVarshamov: code.GilbertVarshamov(),
		Singleton:        code.Singleton(),
		PublicKeyBits:    bits(code.K * p.A() * p.M()),
		SignatureBits:    bits((code.M + code.N) * p.R()),
	}
}

// A PrintedRow is a row of Table 1, quoted from the paper. Nothing is computed from it.
type PrintedRow struct {
	Columns
	LevyPerret          int `json:"levy_perret"`
	Dual                int `json:"dual"`
	DifferentialSupport int `json:"differential_support"`
	DirectForgery       int `json:"direct_forgery"`
	// Claimed is the cost that the paper prints in bold.
	Claimed int `json:"claimed"`
	// LevyPerretExceeds is set where the paper says only that the cost is above LevyPerret.
	LevyPerretExceeds bool `json:"levy_perret_exceeds"`
	// DropsFloor is set where Dual and DirectForgery are close to [CostsWithoutFloor].
	DropsFloor bool `json:"drops_floor"`
}

// table1 is in the order of PaperSets.
var table1 = [...]PrintedRow{
	{Columns{5, 8, 57600, 8640}, 130, 1096, 400, 776, 130, false, false},
	{Columns{5, 8, 11520, 1728}, 110, 233, 80, 168, 80, false, false},
	{Columns{5, 8, 23040, 3456}, 120, 448, 160, 320, 120, false, false},
	{Columns{6, 10, 24960, 3008}, 190, 370, 104, 226, 104, false, false},
	{Columns{4, 7, 23328, 1470}, 170, 187, 120, 129, 120, false, true},
	{Columns{6, 10, 78720, 2976}, 600, 340, 164, 114, 114, true, true},
	{Columns{5, 9, 70560, 2800}, 600, 240, 180, 104, 104, true, true},
}

func printedRow(p textbook.Parameters) *PrintedRow {
	if i := slices.Index(PaperSets(), p); i >= 0 {
		return new(table1[i])
	}
	return nil
}

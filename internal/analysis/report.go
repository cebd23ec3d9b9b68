// Package analysis computes what the RankSign paper says about a parameter set: its bounds, its
// sizes and the costs of the attacks that the paper considers. Those costs are no measure of
// security, because a key recovery that the paper missed breaks every set.
//
// Every function here expects a valid shape.
package analysis

import (
	"math/big"

	"github.com/ranksign/ranksign/internal/analysis/bounds"
	"github.com/ranksign/ranksign/internal/scheme"
)

// PublicCode returns the dimensions of the code that a public key checks: [n + c, k + c].
func PublicCode(s scheme.Shape) bounds.Code {
	return bounds.Code{E: s.E, M: s.M(), N: s.Length(), K: s.Length() - s.A()}
}

func decoder(s scheme.Shape) bounds.Decoder {
	return bounds.Decoder{E: s.E, M: s.M(), A: s.A(), D: s.D, T: s.T, R: s.R()}
}

// A Summary is the figures by which sets are compared.
type Summary struct {
	Set string `json:"set"`
	// Status is always "broken". It keeps a reader of the JSON from taking a cost for security.
	Status string `json:"status"`

	N int `json:"n"`
	E int `json:"q_bits"`
	D int `json:"d"`
	T int `json:"t"`
	C int `json:"c"`
	A int `json:"n_minus_k"`
	M int `json:"m"`
	R int `json:"r"`

	PublicKeyBytes        int `json:"public_key_bytes"`
	SignatureBytes        int `json:"signature_bytes"`
	CompactSignatureBytes int `json:"compact_signature_bytes"`
	// LeakageLimit is q/2, the number of signatures to a key that Theorem 9 speaks of.
	LeakageLimit int64 `json:"leakage_limit"`

	PaperCosts      Costs   `json:"paper_costs"`
	LeastPaperCost  float64 `json:"least_paper_cost"`
	KeyRecoveryCost float64 `json:"key_recovery_cost"`
}

func summarize(s scheme.Shape, costs Costs) Summary {
	return Summary{
		Set: s.String(), Status: "broken",
		N: s.N, E: s.E, D: s.D, T: s.T, C: s.C, A: s.A(), M: s.M(), R: s.R(),
		PublicKeyBytes:        s.PublicKeySize(),
		SignatureBytes:        s.SignatureSize(),
		CompactSignatureBytes: s.CompactSignatureSize(),
		LeakageLimit:          1 << (s.E - 1),
		PaperCosts:            costs,
		LeastPaperCost:        costs.least(),
		KeyRecoveryCost:       keyRecovery(s),
	}
}

// A Report is the whole analysis of one set.
type Report struct {
	Summary
	Columns
	// Printed is the set's row of Table 1, or nil if it has none.
	Printed *PrintedRow `json:"printed"`

	// MaxDistance bounds the minimum distance of any code with the public code's dimensions.
	MaxDistance int `json:"max_distance"`
	// Sphere and Ball count the words of rank r, and of rank at most r, in the public code's space.
	Sphere Count `json:"sphere"`
	Ball   Count `json:"ball"`
	// Supports counts the spaces of dimension r that contain a given T.
	Supports Count `json:"supports"`
	// Log2Solutions is the logarithm of the mean number of such words to a syndrome.
	Log2Solutions float64 `json:"log2_solutions"`

	Density    Density         `json:"density"`
	LevyPerret QuadraticSystem `json:"levy_perret"`
}

// A Count is an exact integer. It is text because most readers of JSON round a number this long.
type Count struct {
	Decimal string  `json:"decimal"`
	Log2    float64 `json:"log2"`
}

func newCount(x *big.Int) Count { return Count{x.String(), bounds.Log2(x)} }

// Density is what Theorem 8 says of the share of syndromes that decode.
type Density struct {
	Exponent   int     `json:"exponent"`
	LowerBound float64 `json:"lower_bound"`
	UpperBound float64 `json:"upper_bound"`
	// HypothesisHolds is whether ProductDimension, r(2d-1), is at most m.
	// Without that the lower bound is not proved, and nor is Theorem 9.
	HypothesisHolds  bool `json:"hypothesis_holds"`
	ProductDimension int  `json:"product_dimension"`
}

// DensityOf applies Theorem 8 to a set.
func DensityOf(s scheme.Shape) Density {
	d := decoder(s)
	lower, _ := d.DensityLowerBound().Float64()
	upper, _ := d.DensityUpperBound().Float64()
	return Density{d.DensityExponent(), lower, upper, d.HypothesisHolds(), d.ProductDimension()}
}

// Analyze returns the report on a set.
func Analyze(s scheme.Shape) Report {
	code := PublicCode(s)
	return Report{
		Summary:       summarize(s, paperCosts(s, systemCache{})),
		Columns:       columns(s),
		Printed:       printedRow(s),
		MaxDistance:   code.MaxDistance(),
		Sphere:        newCount(code.Sphere(s.R())),
		Ball:          newCount(code.Ball(s.R())),
		Supports:      newCount(decoder(s).Supports()),
		Log2Solutions: code.Log2Solutions(s.R()),
		Density:       DensityOf(s),
		LevyPerret:    levyPerret(s, systemCache{}),
	}
}

// Package analysis computes what the RankSign paper says about a parameter set: its bounds, its
// sizes and the costs of the attacks that the paper considers. Those costs are no measure of
// security, because a key recovery that the paper missed breaks every set.
//
// Every function here expects a valid set.
package analysis

import (
	"math/big"

	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/internal/scheme"
	"github.com/ranksign/ranksign/textbook"
)

// Status is that of every set. It keeps a reader of the JSON from taking a cost for security.
const Status = "broken"

// An Order is q, the number of scalars, as the JSON of every command gives it.
type Order struct {
	Q uint64 `json:"q"`
	// Bits is log2 q, a whole number if q is a power of two.
	Bits float64 `json:"q_bits"`
}

// OrderOf returns q with its logarithm.
func OrderOf(q uint64) Order { return Order{q, log2(q)} }

// Sizes are those of the library's encodings. All are zero for a set that has no byte format.
type Sizes struct {
	PublicKeyBytes        int `json:"public_key_bytes,omitzero"`
	SignatureBytes        int `json:"signature_bytes,omitzero"`
	CompactSignatureBytes int `json:"compact_signature_bytes,omitzero"`
}

func sizesOf(s scheme.Shape) Sizes {
	return Sizes{s.PublicKeySize(), s.SignatureSize(), s.CompactSignatureSize()}
}

// A Summary is the figures by which sets are compared.
type Summary struct {
	Set    string `json:"set"`
	Status string `json:"status"`
	Ease

	N int `json:"n"`
	Order
	D int `json:"d"`
	T int `json:"t"`
	C int `json:"c"`
	A int `json:"n_minus_k"`
	M int `json:"m"`
	R int `json:"r"`

	Sizes
	// LeakageLimit is q/2, the number of signatures by one key that Theorem 9 speaks of.
	LeakageLimit int64 `json:"leakage_limit"`

	PaperCosts Costs `json:"paper_costs"`
	// LeastPaperCost is the least of those. LeastIsOurEstimate is set if that is Levy-Perret's,
	// which is not the paper's figure.
	LeastPaperCost     float64 `json:"least_paper_cost"`
	LeastIsOurEstimate bool    `json:"least_is_our_estimate"`
	KeyRecoveryCost    float64 `json:"key_recovery_cost"`
}

// Parameters returns the set that s describes.
func (s Summary) Parameters() textbook.Parameters {
	return textbook.Parameters{N: s.N, Q: s.Q, D: s.D, T: s.T, C: s.C}
}

func summarize(p textbook.Parameters, systems *systemCache) Summary {
	costs := paperCosts(p, systems)
	s := Summary{
		Set: p.String(), Status: Status, Ease: EaseOf(p),
		N: p.N, Order: OrderOf(p.Q), D: p.D, T: p.T, C: p.C, A: p.A(), M: p.M(), R: p.R(),
		LeakageLimit:       leakageLimit(p),
		PaperCosts:         costs,
		LeastPaperCost:     costs.least(),
		LeastIsOurEstimate: costs.least() == costs.LevyPerret,
		KeyRecoveryCost:    keyRecovery(p),
	}
	if shape, err := scheme.ShapeOf(paramset.Set(p)); err == nil {
		s.Sizes = sizesOf(shape)
	}
	return s
}

// A Report is the whole analysis of one set.
type Report struct {
	Summary
	Columns
	// Printed is the set's row of Table 1, or nil if it has none.
	Printed      *PrintedRow       `json:"printed"`
	WithoutFloor CostsWithoutFloor `json:"without_floor"`

	// MaxDistance bounds the minimum distance of any code with the public code's dimensions.
	MaxDistance int `json:"max_distance"`
	// Sphere and Ball count the words of rank r, and of rank at most r, in the public code's space.
	Sphere Count `json:"sphere"`
	Ball   Count `json:"ball"`
	// Supports counts the spaces of dimension r that contain a given T.
	Supports Count `json:"supports"`
	// Log2Solutions is the logarithm of the mean number of words of the ball that share a syndrome.
	Log2Solutions float64 `json:"log2_solutions"`

	Density    Density         `json:"density"`
	Simulation Simulation      `json:"simulation"`
	LevyPerret QuadraticSystem `json:"levy_perret"`
}

// Analyze returns the report on a set.
func Analyze(p textbook.Parameters) Report {
	code, systems := p.PublicCode(), new(systemCache)
	return Report{
		Summary:       summarize(p, systems),
		Columns:       columns(p),
		Printed:       printedRow(p),
		WithoutFloor:  costsWithoutFloor(p),
		MaxDistance:   code.MaxDistance(),
		Sphere:        newCount(code.Sphere(p.R())),
		Ball:          newCount(code.Ball(p.R())),
		Supports:      newCount(supports(p)),
		Log2Solutions: code.Log2Solutions(p.R()),
		Density:       DensityOf(p),
		Simulation:    SimulationOf(p),
		LevyPerret:    levyPerret(p, systems),
	}
}

// A Count is an exact integer. It is text because most readers of JSON round a number this long.
type Count struct {
	Decimal string  `json:"decimal"`
	Log2    float64 `json:"log2"`
}

func newCount(x *big.Int) Count { return Count{x.String(), rank.Log2(x)} }

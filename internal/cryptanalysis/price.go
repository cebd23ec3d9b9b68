package cryptanalysis

import (
	"math"
	"math/rand/v2"
	"time"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/textbook"
)

// A Price is the time of a computation, in products of an a by a matrix and a
// vector over K. The constants are measured, and good to a factor of about two.
type Price float64

// KeyPrice is that of [textbook.DeriveKey].
func KeyPrice(p textbook.Parameters) Price { return Price(5 * p.Length()) }

// DistinguishPrice is that of [Target.Distinguish]: mostly one elimination of d blocks.
func DistinguishPrice(p textbook.Parameters) Price { return Price(3 * p.A() * (p.D*p.D + 1)) }

// RecoveryPrice is that of [Target.Recover], which adds a few orbits of m steps.
func RecoveryPrice(p textbook.Parameters) Price { return DistinguishPrice(p) + Price(9*p.M()) }

// Seconds returns the time on this machine, for a key of p over k.
func (price Price) Seconds(p textbook.Parameters, k *field.Extension) float64 {
	source := rand.NewPCG(1, 2)
	matrix, vector := k.RandomMatrix(p.A(), p.A(), source), k.RandomVector(p.A(), source)
	product := math.Inf(1)
	for range 3 { // One pause of the process must not count a thousand times.
		start := time.Now()
		matrix.MulVector(vector)
		product = min(product, time.Since(start).Seconds())
	}
	return float64(price) * product
}

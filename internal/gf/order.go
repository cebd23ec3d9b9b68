package gf

import (
	"fmt"
	"math/big"
)

// The limits on odd q. Two residues multiply within 64 bits, and other fields
// keep a table of logarithms.
const (
	primeLimit = 1 << 32
	// TableLimit is above every power of an odd prime that is not itself a prime.
	TableLimit = 1 << 16
)

// FactorOrder writes q as p^e, if it is an order that the project's fields can
// have, odd or even. It builds no field, so a set's name is checked at no cost.
func FactorOrder(q uint64) (p uint64, e int, err error) {
	if q > 1<<MaxBits || q%2 == 1 && q >= primeLimit {
		return 0, 0, fmt.Errorf("q = %d is past the limit, which is 2^%d for a power of two and 2^32 for a prime", q, MaxBits)
	}
	if q%2 == 1 && new(big.Int).SetUint64(q).ProbablyPrime(0) { // This test is exact below 2^64.
		return q, 1, nil
	}
	for p = 2; p < q && q%p != 0; {
		p++
	}
	rest := q
	for ; rest > 1 && rest%p == 0; rest /= p {
		e++
	}
	switch {
	case q < 2 || rest != 1:
		return 0, 0, fmt.Errorf("q = %d is not a prime power", q)
	case p > 2 && q >= TableLimit:
		return 0, 0, fmt.Errorf("q = %d^%d is past the limit, which is 2^16 for a power of an odd prime", p, e)
	}
	return p, e, nil
}

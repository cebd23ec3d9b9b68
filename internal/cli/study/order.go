package study

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/cli/base"
	"github.com/ranksign/ranksign/internal/primepower"
)

// orderFlags are the two ways to give q: as itself, and as the exponent of a power of two.
type orderFlags struct {
	values  []*big.Int
	name    string // of the first flag; the second adds -bits
	maxBits int
}

// addOrderFlags adds both flags. The usage is the first one's.
func addOrderFlags(cmd *cobra.Command, name string, maxBits int, usage string) *orderFlags {
	f := &orderFlags{name: name, maxBits: maxBits}
	cmd.Flags().Var(base.List(&f.values, f.parseOrders), name, usage)
	cmd.Flags().Var(base.List(&f.values, f.parseExponents), name+"-bits", fmt.Sprintf("the same as --%s 2^`E`", name))
	cmd.MarkFlagsMutuallyExclusive(name, name+"-bits")
	return f
}

// parseOrders reads a list of prime powers. Of a range it keeps the numbers that are such.
func (f *orderFlags) parseOrders(text string) (orders []*big.Int, err error) {
	for item := range strings.SplitSeq(text, ",") {
		if q, err := base.ParseWhole(item); err == nil {
			if err := f.check(q); err != nil {
				return nil, err
			}
			orders = append(orders, q)
			continue
		}
		numbers, err := base.ParseInts(item)
		if err != nil {
			return nil, errors.New("a prime power is needed, such as 7, 256 or 2^8")
		}
		before := len(orders)
		for _, number := range numbers {
			if q := big.NewInt(int64(number)); f.check(q) == nil {
				orders = append(orders, q)
			}
		}
		if len(orders) == before {
			return nil, errors.New("the range holds no prime power")
		}
	}
	return orders, nil
}

func (f *orderFlags) check(q *big.Int) error {
	if e := exponentOf(q); e >= 1 && e <= f.maxBits {
		return nil
	}
	if q.Cmp(big.NewInt(2)) < 0 || q.BitLen() > primepower.MaxBits {
		return fmt.Errorf("q must be a power of two from 2 to 2^%d, or a power of an odd prime below 2^32", f.maxBits)
	}
	_, _, err := primepower.Factor(q.Uint64())
	return err
}

func (f *orderFlags) parseExponents(text string) (orders []*big.Int, err error) {
	exponents, err := base.ParseInts(text)
	if err != nil {
		return nil, err
	}
	for _, e := range exponents {
		// Whoever writes a power here means q itself, even if that would do as an exponent.
		if e >= 1 && e <= f.maxBits && !strings.ContainsAny(text, "^*") {
			orders = append(orders, new(big.Int).Lsh(big.NewInt(1), uint(e)))
			continue
		}
		rule := fmt.Sprintf("the number is the exponent e of q = 2^e, and must be from 1 to %d", f.maxBits)
		q := big.NewInt(int64(e))
		switch {
		case f.check(q) != nil:
			return nil, errors.New(rule)
		case exponentOf(q) > 0:
			return nil, fmt.Errorf("%s; for q = %d write --%s %[2]d or --%[3]s-bits %d", rule, q, f.name, exponentOf(q))
		}
		return nil, fmt.Errorf("%s; for q = %d write --%s %[2]d", rule, q, f.name)
	}
	return orders, nil
}

// small returns the values of flags whose maxBits is below 64.
func (f *orderFlags) small() []uint64 {
	orders := make([]uint64, len(f.values))
	for i, q := range f.values {
		orders[i] = q.Uint64()
	}
	return orders
}

// single returns the one value of a command that takes no list, or nil if there is none.
func (f *orderFlags) single() (*big.Int, error) {
	switch len(f.values) {
	case 0:
		return nil, nil
	case 1:
		return f.values[0], nil
	}
	return nil, fmt.Errorf("--%s and --%[1]s-bits take one value here", f.name)
}

// exponentOf returns e if q = 2^e, and 0 for any other q.
func exponentOf(q *big.Int) int {
	if e := int(q.TrailingZeroBits()); q.Sign() > 0 && q.BitLen() == e+1 {
		return e
	}
	return 0
}

// spellOrder writes a power of two as such, and any other q in decimal.
func spellOrder(q *big.Int) string {
	if e := exponentOf(q); e > 0 {
		return fmt.Sprint("2^", e)
	}
	return q.String()
}

func spellSmallOrder(q uint64) string { return spellOrder(new(big.Int).SetUint64(q)) }

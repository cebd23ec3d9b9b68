package study

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ranksign/ranksign/internal/cli/option"
	"github.com/ranksign/ranksign/internal/gf"
)

// orderFlags are the two ways to give q: as itself, and as the exponent of a power of two.
type orderFlags struct {
	name             string // of the first flag; the second adds -bits
	minBits, maxBits int
}

// add adds both flags, with values that store what a parser finds. The usage is the first one's.
func (f orderFlags) add(cmd *cobra.Command, usage string, value func(parse orderParser) pflag.Value) {
	cmd.Flags().Var(value(f.parseOrders), f.name, usage)
	cmd.Flags().Var(value(f.parseExponents), f.name+"-bits", fmt.Sprintf("the same as --%s 2^`E`", f.name))
	cmd.MarkFlagsMutuallyExclusive(f.name, f.name+"-bits")
}

type orderParser = func(string) ([]*big.Int, error)

// addOrdersFlags adds --q and --q-bits for a list of fields that can be computed in.
func addOrdersFlags(cmd *cobra.Command, usage string) *orders {
	list := new([]*big.Int)
	orderFlags{"q", 1, gf.MaxBits}.add(cmd, usage, func(parse orderParser) pflag.Value { return option.List(list, parse) })
	return (*orders)(list)
}

type orders []*big.Int

func (o orders) small() []uint64 {
	small := make([]uint64, len(o))
	for i, q := range o {
		small[i] = q.Uint64()
	}
	return small
}

// addOne adds both flags for one value, which is zero until a flag sets it.
func (f orderFlags) addOne(cmd *cobra.Command, usage string) *big.Int {
	q := new(big.Int)
	f.add(cmd, usage, func(parse orderParser) pflag.Value { return oneOrder{q, parse} })
	return q
}

type oneOrder struct {
	*big.Int
	parse orderParser
}

func (oneOrder) Type() string { return "number" }

func (o oneOrder) Set(text string) error {
	list, err := o.parse(text)
	if len(list) > 1 || err != nil && strings.Contains(text, "..") {
		return errors.New("it takes one value here")
	}
	if err != nil {
		return err
	}
	o.Int.Set(list[0])
	return nil
}

// parseOrders reads a list of prime powers. Of a range it keeps the numbers that are such.
func (f orderFlags) parseOrders(text string) (orders []*big.Int, err error) {
	for item := range strings.SplitSeq(text, ",") {
		more, err := f.parseItem(item)
		if err != nil {
			return nil, err
		}
		orders = append(orders, more...)
	}
	return orders, nil
}

func (f orderFlags) parseItem(item string) (orders []*big.Int, err error) {
	q, err := option.ParseWhole(item)
	if err == nil {
		return []*big.Int{q}, f.check(q)
	}
	if !strings.Contains(item, "..") && !strings.Contains(item, "-") {
		return nil, fmt.Errorf("a prime power is needed, such as 7, 256 or 2^8, and none above 2^%d", f.maxBits)
	}
	numbers, err := option.ParseInts(item)
	if err != nil {
		return nil, err
	}
	for _, number := range numbers {
		q := big.NewInt(int64(number))
		if err = f.check(q); err == nil {
			orders = append(orders, q)
		}
	}
	if len(orders) == 0 {
		return nil, fmt.Errorf("the range holds no prime power that will do; of its last number, %w", err)
	}
	return orders, nil
}

func (f orderFlags) check(q *big.Int) error {
	if e := exponentOf(q); e >= 1 && e <= f.maxBits {
		return nil
	}
	if q.Cmp(big.NewInt(2)) < 0 || q.BitLen() > gf.MaxBits {
		return fmt.Errorf("q must be a power of two from 2 to 2^%d, or a power of an odd prime below 2^32", f.maxBits)
	}
	_, _, err := gf.FactorOrder(q.Uint64())
	return err
}

func (f orderFlags) parseExponents(text string) (orders []*big.Int, err error) {
	exponents, err := option.ParseInts(text)
	if err != nil {
		return nil, err
	}
	for _, e := range exponents {
		// Whoever writes a power here means q itself, even if that would do as an exponent.
		if e >= f.minBits && e <= f.maxBits && !strings.ContainsAny(text, "^*") {
			orders = append(orders, new(big.Int).Lsh(big.NewInt(1), uint(e)))
			continue
		}
		rule := fmt.Sprintf("the number is the exponent e of q = 2^e, and must be from %d to %d", f.minBits, f.maxBits)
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

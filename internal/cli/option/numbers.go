package option

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"
)

// The errors here never repeat the text that they refuse: it may be a secret
// given to the wrong flag.
var (
	errNotNumber = errors.New("a number is needed, such as 1000, 1_000, 1e3 or 2^10")
	errNotWhole  = errors.New("a whole number is needed")
	errTooLarge  = errors.New("the number is too large")
)

var (
	groupedNumber  = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}(,\d{3})+$`)
	decimalNumber  = regexp.MustCompile(`^[+-]?(?:\d+\.?\d*|\.\d+)(?:e([+-]?\d+))?$`)
	prefixedNumber = regexp.MustCompile(`^[+-]?0(x[\da-f]+|o[0-7]+|b[01]+)$`)
	powerNumber    = regexp.MustCompile(`^(\d+)(?:\^|\*\*)(\d+)$`)
	// A step follows a colon as in Slurm, two dots as in bash, or a slash as in cron.
	rangeOfNumbers = regexp.MustCompile(`^(?:(.+?)\.\.(.+?)|(\d+)-(\d+))(?:(?::|\.\.|/)(.+))?$`)
)

// Limits that keep a typing error from filling the memory.
const (
	maxNumberSize = 100 // characters
	maxExponent   = 1000
	maxListSize   = 1000
)

// parseNumber reads a number as people type it: 1000, 1_000, 1,000, 1e3, 10^3
// or 0x3e8. A leading zero changes nothing.
func parseNumber(text string) (*big.Rat, error) {
	text = strings.ReplaceAll(strings.ToLower(strings.TrimSpace(text)), "_", "")
	if groupedNumber.MatchString(text) {
		text = strings.ReplaceAll(text, ",", "")
	}
	power, decimal := powerNumber.FindStringSubmatch(text), decimalNumber.FindStringSubmatch(text)
	switch {
	case power == nil && decimal == nil && !prefixedNumber.MatchString(text):
		return nil, errNotNumber
	case len(text) > maxNumberSize, power != nil && isHuge(power[2]), decimal != nil && isHuge(decimal[1]):
		return nil, errTooLarge
	case power != nil:
		base, _ := new(big.Int).SetString(power[1], 10)
		exponent, _ := new(big.Int).SetString(power[2], 10)
		return new(big.Rat).SetInt(base.Exp(base, exponent, nil)), nil
	}
	number, _ := new(big.Rat).SetString(text) // It takes all that the patterns do, and 010 as ten.
	return number, nil
}

func isHuge(exponent string) bool {
	n, _ := strconv.Atoi(exponent) // 0 if it is empty, and an extreme if it overflows
	return n > maxExponent || n < -maxExponent
}

// ParseWhole reads a whole number of any size, as people type it.
func ParseWhole(text string) (*big.Int, error) {
	number, err := parseNumber(text)
	if err != nil {
		return nil, err
	}
	if !number.IsInt() {
		return nil, errNotWhole
	}
	return number.Num(), nil
}

// ParseInt is [ParseWhole] for a number that fits an int.
func ParseInt(text string) (int, error) {
	n, err := parseUpTo(text, math.MaxInt)
	return int(n), err
}

func parseInt64(text string) (int64, error) { return parseUpTo(text, math.MaxInt64) }

func parseUpTo(text string, most int64) (int64, error) {
	n, err := ParseWhole(text)
	if err != nil {
		return 0, err
	}
	if n.CmpAbs(big.NewInt(most)) > 0 {
		return 0, errTooLarge
	}
	return n.Int64(), nil
}

func parseUint64(text string) (uint64, error) {
	n, err := ParseWhole(text)
	if err != nil {
		return 0, err
	}
	if !n.IsUint64() {
		return 0, errors.New("the number must be from 0 to 2^64 - 1")
	}
	return n.Uint64(), nil
}

func parseFloat(text string) (float64, error) {
	number, err := parseNumber(text)
	if err != nil {
		return 0, err
	}
	x, _ := number.Float64()
	if math.IsInf(x, 0) {
		return 0, errTooLarge
	}
	return x, nil
}

// ParseInts reads a list of numbers and ranges, such as 2,4..8. A range may have
// a step: 20..40:10 is 20,30,40.
func ParseInts(text string) ([]int, error) {
	var list []int
	for item := range strings.SplitSeq(text, ",") {
		from, to, by := item, item, "1"
		if parts := rangeOfNumbers.FindStringSubmatch(item); parts != nil {
			from, to, by = parts[1]+parts[3], parts[2]+parts[4], cmp.Or(parts[5], by)
		}
		first, firstErr := ParseInt(from)
		last, lastErr := ParseInt(to)
		step, stepErr := ParseInt(by)
		switch err := errors.Join(firstErr, lastErr, stepErr); {
		case errors.Is(err, errTooLarge):
			return nil, errTooLarge
		case err != nil:
			return nil, errors.New("whole numbers are needed, such as 6, the list 4,6,8, the range 4..8, or 4..8:2 for a step of 2")
		case first > last:
			return nil, errors.New("a range must start with its smaller end")
		case step < 1:
			return nil, errors.New("the step of a range must be at least 1")
		}
		steps := uint(last-first) / uint(step)
		if steps >= uint(maxListSize-len(list)) {
			return nil, fmt.Errorf("a list may hold at most %d numbers", maxListSize)
		}
		for i := range int(steps) + 1 {
			list = append(list, first+i*step)
		}
	}
	return list, nil
}

// A numberFlag stores what parse makes of a flag's text.
type numberFlag[T int | int64 | uint64 | float64] struct {
	value *T
	parse func(string) (T, error)
}

// Int sets *p to its default, and returns a flag value that stores there a
// number as people type it: flags.Var(option.Int(&runs, 1), "runs", usage).
func Int(p *int, value int) pflag.Value { return newNumberFlag(p, value, ParseInt) }

// Int64 is [Int] for a count that may not fit 32 bits.
func Int64(p *int64, value int64) pflag.Value { return newNumberFlag(p, value, parseInt64) }

// Uint64 is [Int] for a seed.
func Uint64(p *uint64, value uint64) pflag.Value { return newNumberFlag(p, value, parseUint64) }

// Float is [Int] for a finite number that need not be whole.
func Float(p *float64, value float64) pflag.Value { return newNumberFlag(p, value, parseFloat) }

func newNumberFlag[T int | int64 | uint64 | float64](p *T, value T, parse func(string) (T, error)) pflag.Value {
	*p = value
	return numberFlag[T]{p, parse}
}

func (f numberFlag[T]) String() string { return fmt.Sprint(*f.value) }

func (numberFlag[T]) Type() string { return "number" }

func (f numberFlag[T]) Set(text string) (err error) {
	*f.value, err = f.parse(text)
	return err
}

// A listFlag gathers the values of every use of a flag.
type listFlag[T any] struct {
	values *[]T
	parse  func(string) ([]T, error)
}

// List returns a flag value that appends to *p what parse makes of its text,
// as in option.List(&ranks, option.ParseInts).
func List[T any](p *[]T, parse func(string) ([]T, error)) pflag.Value { return listFlag[T]{p, parse} }

func (f listFlag[T]) String() string { return strings.Trim(fmt.Sprint(*f.values), "[]") }

func (listFlag[T]) Type() string { return "list" }

func (f listFlag[T]) Set(text string) error {
	values, err := f.parse(text)
	*f.values = slices.Concat(*f.values, values)
	return err
}

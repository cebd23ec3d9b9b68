package jsonvalue

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"strconv"
)

// maxDigits is more than any element of a field has. Longer numbers are slow to read.
const maxDigits = 2000

// Integer returns a whole number of any size, or nil if v is none. Programs also
// write 27 as 27.0, 2.7e1, "27" and "0x1b".
func (v Value) Integer() *big.Int {
	text := v.text
	if len(text) > maxDigits {
		return nil
	}
	if v.startsWith('"') {
		text = bytes.TrimSpace(text[1 : len(text)-1])
	}
	if digits := bytes.TrimLeft(text, "+-"); len(digits) > 1 && digits[0] == '0' && digits[1]-'0' <= 9 {
		return nil // 0101 may be meant as bits.
	}
	if n, ok := new(big.Int).SetString(string(text), 0); ok {
		return n
	}
	if !bytes.ContainsRune(text, '.') && v.startsWith('"') { // "1e5" may be hexadecimal.
		return nil
	}
	// From 2^53 on, the program that wrote a float has lost its last digits.
	if x, err := strconv.ParseFloat(string(text), 64); err == nil && x == math.Trunc(x) && math.Abs(x) < 1<<53 {
		return big.NewInt(int64(x))
	}
	return nil
}

// Small is [Value.Integer] for a number from 0 to 2^64 - 1, and far quicker.
func (v Value) Small() (n uint64, ok bool) {
	if len(v.text) > 0 && len(v.text) < 20 { // 19 digits cannot overflow.
		ok = true
		for _, c := range v.text {
			n, ok = n*10+uint64(c-'0'), ok && c-'0' <= 9
		}
		if ok {
			return n, true
		}
	}
	if large := v.Integer(); large != nil && large.IsUint64() {
		return large.Uint64(), true
	}
	return 0, false
}

// Uint reads a whole number from 0 to most.
func (v Value) Uint(most uint64) (uint64, error) {
	n, ok := v.Small()
	switch {
	case ok && n <= most:
		return n, nil
	case v.text == nil || most == math.MaxUint64:
		return 0, v.Mismatch("a whole number")
	}
	return 0, v.Mismatch(fmt.Sprintf("a whole number from 0 to %d", most))
}

// Int reads a whole number from 0 to the greatest that every platform's int holds.
func (v Value) Int() (int, error) {
	n, err := v.Uint(math.MaxInt32)
	return int(n), err
}

package jsonvalue

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"strconv"
)

// A Size says how many items a list may have. The zero Size allows none.
type Size struct {
	least, most int
	reason      string
}

// AnySize allows every length.
var AnySize = AtMost(math.MaxInt)

// Exactly allows one length. Messages give the reason, as in "n + c = 18 elements".
func Exactly(reason string, count int) Size { return Size{count, count, reason} }

// AtMost allows any length up to a limit.
func AtMost(limit int) Size { return Size{most: limit} }

func (s Size) describe(things string) string {
	switch {
	case s.reason != "":
		return fmt.Sprintf("%s = %d %s", s.reason, s.most, things)
	case s == AnySize:
		return things
	}
	return fmt.Sprintf("at most %d %s", s.most, things)
}

// Len returns the length of a list of things, if size allows it. It reads none of them.
func (v Value) Len(size Size, things string) (int, error) {
	if !v.IsList() {
		return 0, v.Mismatch("a list of " + size.describe(things))
	}
	length := 0
	if items := bytes.TrimSpace(v.text[1:]); items[0] != ']' {
		for at := 0; at < len(items); at += endOfPart(items[at:]) + 1 {
			length++
		}
	}
	if length < size.least || length > size.most {
		return 0, v.Errorf("its length is %d, but it must have %s", length, size.describe(things))
	}
	return length, nil
}

// Shape returns the size of a list of rows, which have one length. It reads no entry.
func (v Value) Shape(height, width Size, entries string) (rows, cols int, err error) {
	if rows, err = v.Len(height, "rows"); err != nil {
		return 0, 0, err
	}
	cols = width.least
	err = v.Each(func(i int, row Value) (err error) {
		if cols, err = row.Len(width, entries); i == 0 && width.reason == "" {
			width = Exactly("the length of row 0", cols)
		}
		return err
	})
	return rows, cols, err
}

// DecodeList is [Value.Decode] for a list of elements, whose length it checks first.
func (v Value) DecodeList(into json.Unmarshaler, length Size) error {
	if _, err := v.Len(length, "elements"); err != nil {
		return err
	}
	return v.Decode(into)
}

// DecodeRows is [Value.Decode] for a matrix, whose shape it checks first.
func (v Value) DecodeRows(into json.Unmarshaler, height, width Size) error {
	if _, _, err := v.Shape(height, width, "entries"); err != nil {
		return err
	}
	return v.Decode(into)
}

// Each calls read for each item of a list, until one fails.
func (v Value) Each(read func(i int, item Value) error) error {
	if !v.IsList() {
		return v.Mismatch("a list")
	}
	i := 0
	for item := range v.parts() {
		if err := read(i, item); err != nil {
			return within(v.At(i).place, err)
		}
		i++
	}
	return nil
}

// At returns the place of item i, for an error that shows only once the list is read.
func (v Value) At(i int) Value { return Value{place: v.place + "[" + strconv.Itoa(i) + "]"} }

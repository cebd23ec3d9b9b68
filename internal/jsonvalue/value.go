// Package jsonvalue takes valid JSON apart, piece by piece, with errors that name
// the place, such as public_matrix[2][0].
//
// encoding/json would decode it all at once, but its errors name no index, and it
// would build a list of any length before that could be checked. The package knows
// no mathematics, so every UnmarshalJSON can stand on it. Package exchange puts it
// behind a reader for text that is not quite JSON.
package jsonvalue

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/ranksign/ranksign/internal/pkgerr"
)

// A Value is valid JSON that is still to be read.
type Value struct {
	place string // such as .trapdoor.H; an item's place is added as its error returns
	text  []byte // nil for a field that is missing
}

// New returns the value of a text, if that is standard JSON.
func New(text []byte) (Value, error) {
	if !json.Valid(text) {
		return Value{}, json.Unmarshal(text, new(json.RawMessage))
	}
	return Value{text: bytes.TrimSpace(text)}, nil
}

// Unmarshal is the body of an UnmarshalJSON in the named package. It stores what
// read returns. An error leaves into as it was, and so does null, by convention.
func Unmarshal[T any](pkg string, text []byte, into *T, read func(Value) (T, error)) error {
	v, err := New(text)
	if err != nil || v.IsAbsent() {
		return pkgerr.Wrap(pkg, err)
	}
	result, err := read(v)
	if err == nil {
		*into = result
	}
	return pkgerr.Wrap(pkg, err)
}

// Decode hands v to a type that reads itself. Unlike that type, it refuses null.
func (v Value) Decode(into json.Unmarshaler) error {
	if v.IsAbsent() {
		return v.Errorf("it is %s", v.shown())
	}
	return within(v.place, pkgerr.Cause(into.UnmarshalJSON(v.text)))
}

// JSON returns the text of v, which the caller must not change.
func (v Value) JSON() []byte { return v.text }

// IsAbsent reports whether v is null, or a field that is missing.
func (v Value) IsAbsent() bool { return v.text == nil || string(v.text) == "null" }

// IsList reports whether v is a list.
func (v Value) IsList() bool { return v.startsWith('[') }

func (v Value) startsWith(c byte) bool { return len(v.text) > 0 && v.text[0] == c }

// Text reads a string.
func (v Value) Text() (text string, err error) {
	if !v.startsWith('"') {
		return "", v.Mismatch("text in quotes")
	}
	if content := v.text[1 : len(v.text)-1]; bytes.IndexByte(content, '\\') < 0 {
		return string(content), nil
	}
	return text, json.Unmarshal(v.text, &text)
}

// parts yields the items of a list, or the names and values of an object in turn.
func (v Value) parts() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for rest := v.text[1:]; len(rest) > 0; {
			end := endOfPart(rest)
			part := bytes.TrimSpace(rest[:end])
			if len(part) == 0 || !yield(Value{text: part}) {
				return
			}
			rest = rest[end+1:]
		}
	}
}

// endOfPart returns the index of the sign that ends the first value in the rest of
// a list or an object. The JSON is valid, so there is one.
func endOfPart(text []byte) int {
	for i, depth := 0, 0; ; i++ {
		switch text[i] {
		case '"':
			for i++; text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		case '[', '{':
			depth++
		case ']', '}':
			if depth--; depth < 0 {
				return i
			}
		case ',', ':':
			if depth == 0 {
				return i
			}
		}
	}
}

type placedError struct {
	place string
	cause error
}

func (e *placedError) Unwrap() error { return e.cause }

func (e *placedError) Error() string {
	return strings.TrimPrefix(e.place, ".") + ": " + e.cause.Error()
}

// within puts a place before an error, and before any place that it has already.
func within(place string, err error) error {
	if err == nil || place == "" {
		return err
	}
	if inner, ok := errors.AsType[*placedError](err); ok {
		return &placedError{place + inner.place, inner.cause}
	}
	return &placedError{place, err}
}

// Errorf returns an error that starts with the place of v.
func (v Value) Errorf(format string, args ...any) error {
	return within(v.place, fmt.Errorf(format, args...))
}

// Mismatch returns the error of a value that is not what was wanted.
func (v Value) Mismatch(wanted string) error {
	return v.Errorf("it is %s, but must be %s", v.shown(), wanted)
}

// shown describes v in a few words, and repeats nothing but a short number.
func (v Value) shown() string {
	const longest = 24
	switch {
	case v.text == nil:
		return "missing"
	case v.startsWith('"'):
		return "text"
	case v.startsWith('['):
		return "a list"
	case v.startsWith('{'):
		return "an object"
	case len(v.text) > longest:
		return fmt.Sprintf("a number of %d characters", len(v.text))
	}
	return string(v.text)
}

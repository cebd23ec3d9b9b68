package exchange

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
)

// A value is valid JSON that is still to be read, with its place in the file.
// encoding/json would decode it all at once, but its errors name no index, and it
// would build a list of any length before that could be checked.
type value struct {
	place string          // such as public_matrix[2][0]
	text  json.RawMessage // nil if the field is missing
}

// readObject returns the named fields of the JSON object in text.
func readObject(text []byte, names ...string) (map[string]value, error) {
	if !json.Valid(text) {
		return nil, syntaxError(text)
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	if start, err := decoder.Token(); err != nil || start != json.Delim('{') {
		return nil, errors.New("the JSON must be one object, with fields such as q and public_matrix")
	}
	fields := map[string]value{}
	for _, name := range names {
		fields[name] = value{place: name}
	}
	for decoder.More() {
		var content json.RawMessage
		token, err := decoder.Token()
		if err := errors.Join(err, decoder.Decode(&content)); err != nil {
			return nil, err
		}
		name, _ := token.(string)
		if earlier, wanted := fields[name]; earlier.text != nil {
			return nil, earlier.errorf("the field is there twice")
		} else if wanted {
			fields[name] = value{name, content}
		}
	}
	return fields, nil
}

func syntaxError(text []byte) error {
	syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(text, new(json.RawMessage)))
	if !ok || len(bytes.TrimSpace(text)) == 0 {
		return errors.New("it holds no JSON")
	}
	before := text[:max(syntax.Offset-1, 0)]
	line, column := 1+bytes.Count(before, []byte("\n")), len(before)-bytes.LastIndexByte(before, '\n')
	return fmt.Errorf("line %d, column %d: it is not JSON: %w", line, column, syntax)
}

func (v value) errorf(format string, args ...any) error {
	return fmt.Errorf("%s: %s", v.place, fmt.Sprintf(format, args...))
}

func (v value) isAbsent() bool { return v.text == nil || string(v.text) == "null" }

func (v value) item(i int, text json.RawMessage) value {
	return value{v.place + "[" + strconv.Itoa(i) + "]", text}
}

// shown describes v in a few words, and repeats nothing but a short number.
func (v value) shown() string {
	const longest = 24
	if v.text == nil {
		return "missing"
	}
	if kind, ok := map[byte]string{'"': "text in quotes", '[': "a list", '{': "an object"}[v.text[0]]; ok {
		return kind
	}
	if len(v.text) > longest {
		return fmt.Sprintf("a number of %d characters", len(v.text))
	}
	return string(v.text)
}

// number reads a whole number from 0 to most. Some programs write 7 as 7.0.
func (v value) number(most uint64) (uint64, error) {
	number, err := strconv.ParseUint(string(bytes.TrimSuffix(v.text, []byte(".0"))), 10, 64)
	if err != nil || number > most {
		wanted := "a whole number"
		if v.text != nil && most < math.MaxUint64 {
			wanted += fmt.Sprintf(" from 0 to %d", most)
		}
		return 0, v.errorf("it is %s, but must be %s", v.shown(), wanted)
	}
	return number, nil
}

// list reads a list of count things. Messages give formula as the reason for count.
func (v value) list(count int, formula, things string) ([]value, error) {
	decoder := json.NewDecoder(bytes.NewReader(v.text))
	if start, err := decoder.Token(); err != nil || start != json.Delim('[') {
		return nil, v.errorf("it is %s, but must be a list of %s = %d %s", v.shown(), formula, count, things)
	}
	items, length := make([]value, 0, count), 0
	for ; decoder.More(); length++ {
		var text json.RawMessage
		if err := decoder.Decode(&text); err != nil {
			return nil, err
		}
		if length < count {
			items = append(items, v.item(length, text))
		}
	}
	if length != count {
		return nil, v.errorf("its length is %d, but it must have %s = %d %s", length, formula, count, things)
	}
	return items, nil
}

package jsonvalue

import (
	"encoding/json"
	"slices"
	"strings"
	"unicode"
)

// Fields returns the named fields of an object, with an absent value for each that
// is missing, and ignores all others. Where no field has a name exactly, one will
// do that differs in letter case or separators, as Q and publicMatrix do.
func (v Value) Fields(names ...string) (map[string]Value, error) {
	if !v.startsWith('{') {
		return nil, v.Mismatch("one object, in braces, with fields such as " + names[0])
	}
	type matches struct{ exact, loose []Value }
	found := map[string]*matches{}
	wanted := map[string]string{} // by folded name
	for _, name := range names {
		found[name], wanted[fold(name)] = new(matches), name
	}
	var key string
	isKey := false
	for part := range v.parts() {
		if isKey = !isKey; isKey {
			key, _ = part.Text() // The JSON is valid.
		} else if m := found[key]; m != nil {
			m.exact = append(m.exact[:min(len(m.exact), 1)], part) // Two are enough to refuse.
		} else if m := found[wanted[fold(key)]]; m != nil {
			m.loose = append(m.loose[:min(len(m.loose), 1)], part)
		}
	}
	fields := map[string]Value{}
	for _, name := range names {
		field, candidates := Value{place: v.place + "." + name}, found[name].exact
		if candidates == nil {
			candidates = found[name].loose
		}
		switch len(candidates) {
		case 1:
			field.text = candidates[0].text
		case 2:
			return nil, field.Errorf("the field is there twice; remove one")
		}
		fields[name] = field
	}
	return fields, nil
}

// Join marshals one object with the fields of two, neither of which is empty. So a
// key or a code can start with the definition of its field.
func Join[T any](first json.Marshaler, second T) ([]byte, error) {
	head, err := first.MarshalJSON()
	if err != nil {
		return nil, err
	}
	tail, err := json.Marshal(second)
	if err != nil {
		return nil, err
	}
	return slices.Concat(head[:len(head)-1], []byte(","), tail[1:]), nil
}

func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || unicode.IsSpace(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
}

package scheme

import (
	"context"
	"crypto"
	"fmt"
	"reflect"
	"strings"
)

// ContextOf returns the context that opts asks for. O is the public options
// type, which this package cannot import. Other options may embed or wrap an O.
// They must name no hash, since RankSign signs whole messages, and no context
// of their own, which would be lost.
func ContextOf[O ~struct{ Context string }](opts crypto.SignerOpts) (string, error) {
	if own, ok := any(opts).(*O); ok && own != nil {
		return struct{ Context string }(*own).Context, nil
	}
	// A nil pointer in an interface means no options too, and may not be called.
	value := reflect.Indirect(reflect.ValueOf(opts))
	if !value.IsValid() {
		return "", nil
	}
	if err := checkNoHash(opts); err != nil {
		return "", err
	}
	search := contextSearch{own: reflect.TypeFor[O]()}
	if !search.visit(value, 0) {
		return "", fmt.Errorf("cannot use the context in a %T: pass it in a *ranksign.Options", opts)
	}
	return search.found, nil
}

func checkNoHash(opts crypto.SignerOpts) (err error) {
	// A wrapper inherits HashFunc from what it embeds, which may be nil.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("cannot use a %T: its HashFunc panics: %v", opts, cause)
		}
	}()
	if hash := opts.HashFunc(); hash != 0 {
		return fmt.Errorf("cannot sign a %v digest: pass the whole message, with nil options or crypto.Hash(0)", hash)
	}
	return nil
}

// A contextSearch looks for contexts in options of an unknown type.
// [crypto.SignerOpts] has no method that tells of one, so it goes by the name
// of the field, which is Context in the standard library and in CIRCL.
type contextSearch struct {
	own   reflect.Type
	found string // in a value of type own
}

// maxWrapping ends the search of options that hold themselves.
const maxWrapping = 64

// visit reports whether v holds no context but the one that is now in s.found.
func (s *contextSearch) visit(v reflect.Value, depth int) bool {
	if depth > maxWrapping {
		return false
	}
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return s.visit(v.Elem(), depth+1)
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			if mayHoldContext(v.Index(i)) && !s.visit(v.Index(i), depth+1) {
				return false
			}
		}
	case reflect.Struct:
		if v.Type() == s.own {
			return s.adopt(v.Field(0).String())
		}
		for i := range v.NumField() {
			field, value := v.Type().Field(i), v.Field(i)
			if strings.EqualFold(field.Name, "context") {
				if isContext(value) {
					return false
				}
			} else if (field.Anonymous || mayHoldContext(value)) && !s.visit(value, depth+1) {
				return false
			}
		}
	}
	return true
}

// adopt reports whether name agrees with the contexts found so far.
func (s *contextSearch) adopt(name string) bool {
	if s.found == "" {
		s.found = name
	}
	return name == "" || name == s.found
}

// isContext reports whether a field named Context holds a context to sign under.
// A [context.Context], as the options of remote signers have, is not one.
func isContext(v reflect.Value) bool {
	if v.Kind() == reflect.Slice {
		return v.Len() > 0
	}
	return !v.IsZero() && !v.Type().Implements(reflect.TypeFor[context.Context]())
}

// mayHoldContext keeps the search out of the loggers and clients that options
// point to, which other goroutines may be changing.
func mayHoldContext(v reflect.Value) bool {
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	switch {
	case v.Kind() != reflect.Pointer:
		return v.IsValid()
	case v.Type().Implements(reflect.TypeFor[crypto.SignerOpts]()):
		return true
	case v.Type().Elem().Kind() != reflect.Struct:
		return false
	}
	field, ok := v.Type().Elem().FieldByName("Context")
	return ok && field.Type.Kind() != reflect.Interface
}

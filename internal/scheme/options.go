package scheme

import (
	"crypto"
	"fmt"
	"reflect"
)

// ContextOf returns the context that opts asks for. O is the public options
// type, which this package cannot import. Other options must name no hash,
// since RankSign signs whole messages, and no context, which would be lost.
func ContextOf[O ~struct{ Context string }](opts crypto.SignerOpts) (string, error) {
	if own, ok := any(opts).(*O); ok && own != nil {
		return struct{ Context string }(*own).Context, nil
	}
	// A nil pointer in an interface means no options too, and may not be called.
	value := reflect.Indirect(reflect.ValueOf(opts))
	if !value.IsValid() {
		return "", nil
	}
	if hash := opts.HashFunc(); hash != 0 {
		return "", fmt.Errorf("cannot sign a %v digest: pass the whole message, with nil options or crypto.Hash(0)", hash)
	}
	if value.Kind() == reflect.Struct {
		if field, ok := value.Type().FieldByName("Context"); ok && len(field.Index) == 1 && !value.Field(field.Index[0]).IsZero() {
			return "", fmt.Errorf("cannot use the context in a %T: pass it in a *ranksign.Options", opts)
		}
	}
	return "", nil
}

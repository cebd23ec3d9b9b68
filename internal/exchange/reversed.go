package exchange

import (
	"bytes"
	"encoding/json"
	"iter"
	"slices"

	"github.com/ranksign/ranksign/internal/jsonvalue"
	"github.com/ranksign/ranksign/textbook"
)

// Reversed yields the other keys that the file stands for if some of its fields list
// their coefficients highest first, each with the names of those fields. Many
// programs write that order, and a key that is read the wrong way looks random.
func (im *Imported) Reversed() iter.Seq2[[]string, *textbook.PublicKey] {
	// The depth is that of the lists of coefficients.
	reversible := []struct {
		name  string
		depth int
	}{{"public_matrix", 2}, {"modulus", 0}, {"base_modulus", 0}}
	fields, _ := im.object.Fields("q", "base_modulus", "modulus", "n", "d", "t", "c", "public_matrix") // Import took them.
	return func(yield func([]string, *textbook.PublicKey) bool) {
		for choice := 1; choice < 1<<len(reversible); choice++ {
			object := map[string]json.RawMessage{}
			for name, v := range fields {
				object[name] = v.JSON()
			}
			var names []string
			eachDiffers := true
			for i, field := range reversible {
				if v := fields[field.name]; choice>>i&1 == 1 {
					object[field.name], names = rewrite(v, field.depth), append(names, field.name)
					eachDiffers = eachDiffers && !bytes.Equal(object[field.name], rewrite(v, -1))
				}
			}
			key := new(textbook.PublicKey)
			if text, err := json.Marshal(object); err == nil && eachDiffers && key.UnmarshalJSON(text) == nil && !yield(names, key) {
				return
			}
		}
	}
}

// rewrite returns v without spaces in its lists, and with those at one depth reversed.
func rewrite(v jsonvalue.Value, depth int) []byte {
	var items [][]byte
	if v.Each(func(_ int, item jsonvalue.Value) error {
		items = append(items, rewrite(item, depth-1))
		return nil
	}) != nil {
		return v.JSON()
	}
	if depth == 0 {
		slices.Reverse(items)
	}
	return slices.Concat([]byte("["), bytes.Join(items, []byte(",")), []byte("]"))
}

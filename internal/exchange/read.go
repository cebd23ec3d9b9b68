package exchange

import "github.com/ranksign/ranksign/textbook"

// ReadPublicKey returns the key that the fields of a [Key] from Q to PublicMatrix
// define, and ignores all others. An error names the field and the place in it.
func ReadPublicKey(file []byte) (*textbook.PublicKey, error) {
	object, err := Parse(file)
	if err != nil {
		return nil, err
	}
	key := new(textbook.PublicKey)
	if err := object.Decode(key); err != nil {
		return nil, err
	}
	return key, nil
}

package fileformat

import (
	"encoding/binary"
	"errors"
)

const lengthSize = 4

// joinFields writes each field after its length.
func joinFields(fields ...[]byte) []byte {
	var body []byte
	for _, field := range fields {
		body = append(binary.BigEndian.AppendUint32(body, uint32(len(field))), field...)
	}
	return body
}

// cutField returns the first field of a body, and the rest.
func cutField(body []byte) (field, rest []byte, ok bool) {
	if len(body) < lengthSize || uint64(binary.BigEndian.Uint32(body)) > uint64(len(body)-lengthSize) {
		return nil, nil, false
	}
	end := lengthSize + int(binary.BigEndian.Uint32(body))
	return body[lengthSize:end], body[end:], true
}

// splitFields undoes joinFields, for a body of exactly as many fields.
func splitFields(body []byte, fields ...*[]byte) error {
	for _, field := range fields {
		var ok bool
		if *field, body, ok = cutField(body); !ok {
			return errors.New("it ends too soon, as if truncated")
		}
	}
	if len(body) > 0 {
		return errors.New("bytes follow its last field")
	}
	return nil
}

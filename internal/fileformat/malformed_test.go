package fileformat

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"
)

// withField returns a body in which one field has been changed.
func withField(body []byte, index int, change func([]byte) []byte) []byte {
	var fields [][]byte
	for field, rest, ok := cutField(body); ok; field, rest, ok = cutField(rest) {
		fields = append(fields, slices.Clone(field))
	}
	fields[index] = change(fields[index])
	return joinFields(fields...)
}

func longer(field []byte) []byte  { return append(field, 0) }
func shorter(field []byte) []byte { return field[1:] }

func becomes(text string) func([]byte) []byte { return func([]byte) []byte { return []byte(text) } }

// The signed message is built again from the parsed fields, so whatever a parser
// lets pass and then drops could be added to a good signature.
func TestMalformedSignaturesDoNotParse(t *testing.T) {
	const kind, set, keyID, form, digest, name, time, comment, signature = 0, 1, 2, 3, 4, 5, 6, 7, 8
	seconds := func(s uint64) func([]byte) []byte { return becomes(string(binary.BigEndian.AppendUint64(nil, s))) }
	body, tooLong := bodyOf(fixture("pure-full.rsig")), becomes(strings.Repeat("x", MaxTextSize+1))
	for want, bodies := range map[string][][]byte{
		"unknown kind":         {withField(body, kind, becomes("Pure"))},
		"multiple of d^2":      {withField(body, set, becomes("n17-q8-d2-t2-c2"))},
		"is spelled":           {withField(body, set, becomes("N16-Q8"))},
		"its key ID field":     {withField(body, keyID, longer), withField(body, keyID, shorter)},
		"unknown form":         {withField(body, form, becomes("Full"))},
		"its digest field":     {withField(body, digest, longer), withField(body, digest, shorter)},
		"its time field":       {withField(body, time, longer), withField(body, time, shorter)},
		"years 1970 to 9999":   {withField(body, time, seconds(MaxTime+1)), withField(body, time, seconds(1<<64-1))},
		"more than 4096 bytes": {withField(body, name, tooLong), withField(body, comment, tooLong)},
		"its signature field":  {withField(body, signature, longer), withField(body, signature, shorter)},
		"ends too soon":        {nil, body[:len(body)-1]},
		"bytes follow":         {longer(slices.Clone(body))},
	} {
		for _, malformed := range bodies {
			_, err := ParseSignature(TypeSignature.armor(malformed))
			wantError(t, err, want)
			wantRejected(t, want, err)
		}
	}
}

// Anyone can give a malformed key the ID that matches it.
func TestMalformedKeysDoNotParse(t *testing.T) {
	for _, kind := range []Kind{Pure, Hybrid} {
		key := testKey(kind, "n16-q8").Public
		if size := len(key.Bytes()); size != key.PublicKeySize() {
			t.Errorf("a %s key has %d bytes, not %d", kind, size, key.PublicKeySize())
		}
		for _, encoding := range [][]byte{longer(key.Bytes()), shorter(key.Bytes())} {
			body := identify(kind, key.Shape, encoding).join(encoding)
			wantError(t, errorOf(ParsePublicKey(TypePublicKey.armor(body))), "bytes, but one of n16-q8")
		}
	}
}

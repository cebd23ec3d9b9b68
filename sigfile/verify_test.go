package sigfile_test

import (
	"bytes"
	"encoding/pem"
	"errors"
	"strings"
	"testing"

	"lukechampine.com/blake3"

	"github.com/ranksign/ranksign/sigfile"
)

// altered returns a signature file whose body has been changed without a key.
func altered(file []byte, change func(body []byte)) []byte {
	block, _ := pem.Decode(file)
	change(block.Bytes)
	return pem.EncodeToMemory(block)
}

func replacing(old, by []byte) func(body []byte) {
	return func(body []byte) { copy(body, bytes.Replace(body, old, by, 1)) }
}

// Each forgery is well formed, names the trusted key and has the digest of its
// content, so only the check of the signature itself stands in its way.
func TestForgeriesAreRejected(t *testing.T) {
	signed, other := read("message.txt"), []byte("other content")
	signedDigest, otherDigest := blake3.Sum256(signed), blake3.Sum256(other)
	ring := must(sigfile.ParseKeyRing(append(read("pure.pub"), read("hybrid.pub")...), allowPure))
	for _, name := range []string{"pure-full.rsig", "pure-compact.rsig", "hybrid-full.rsig", "hybrid-compact.rsig"} {
		s, err := ring.VerifyFile(message(), read(name))
		if err != nil || s.Signer.IsPure() != strings.HasPrefix(name, "pure") {
			t.Fatalf("%s gives %v, %v", name, s, err)
		}
		for what, forgery := range map[string]struct {
			content []byte
			change  func(body []byte)
		}{
			"other content":     {other, replacing(signedDigest[:], otherDigest[:])},
			"another name":      {signed, replacing([]byte("message.txt"), []byte("massage.txt"))},
			"another last byte": {signed, func(body []byte) { body[len(body)-1] ^= 1 }},
		} {
			content := bytes.NewReader(forgery.content)
			if s, err := ring.VerifyFile(content, altered(read(name), forgery.change)); s != nil || !errors.Is(err, sigfile.ErrInvalidSignature) {
				t.Errorf("%s with %s gives %v, %v", name, what, s, err)
			}
			if content.Len() != len(forgery.content) {
				t.Errorf("%s with %s: the content was read", name, what)
			}
		}
	}
}

package fileformat

import (
	"bytes"
	"encoding/pem"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/ranksign/ranksign/internal/scheme"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errorOf[T any](_ T, err error) error { return err }

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got %v, want an error with %q", err, text)
	}
}

func testKey(kind Kind, set string) *PrivateKey {
	return must(NewPrivateKey(kind, must(scheme.ParseShape(set)), bytes.Repeat([]byte{1}, 32)))
}

var testStatement = Statement{Digest{1, 2, 3}, "report.pdf", time.Unix(1_800_000_000, 0).UTC(), "release 1.0"}

const fixturePassphrase = "correct horse caf\u00e9"

func fixture(name string) []byte { return must(os.ReadFile("../../testdata/v1/" + name)) }

// bodyOf decodes a file with the standard library's strict reader.
func bodyOf(file []byte) []byte {
	block, _ := pem.Decode(file)
	return block.Bytes
}

func unlock(file []byte, passphrase string) (*PrivateKey, error) {
	f, err := ParsePrivateKey(file)
	if err != nil {
		return nil, err
	}
	return f.Unlock(passphrase)
}

// reencode parses a file of any type that needs no passphrase, and writes it again.
func reencode(file []byte) ([]byte, error) {
	holds, err := TypeOf(file)
	if err != nil {
		return nil, err
	}
	var parsed interface{ Marshal() []byte }
	switch holds {
	case TypePublicKey:
		parsed, err = ParsePublicKey(file)
	case TypePrivateKey:
		parsed, err = unlock(file, "")
	case TypeSignature:
		parsed, err = ParseSignature(file)
	}
	if err != nil {
		return nil, err
	}
	return parsed.Marshal(), nil
}

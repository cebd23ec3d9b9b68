// Package vectors reads the known answers in testdata/vectors, for the tests of
// both implementations of the scheme. Only tests import it.
package vectors

import (
	"crypto/sha3"
	"encoding/hex"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"
)

// Bytes are written in hexadecimal.
type Bytes []byte

// UnmarshalText implements [encoding.TextUnmarshaler].
func (b *Bytes) UnmarshalText(text []byte) (err error) {
	*b, err = hex.DecodeString(string(text))
	return err
}

// A Case is a signature, with the rejections on the way to it or why it is invalid.
type Case struct {
	Why                              string
	Message, Context, Rnd, Signature Bytes
	Rejected                         []string
}

// A File holds the answers for one parameter set.
type File struct {
	Parameters string
	Seed       Bytes
	PublicKey  Bytes `json:"public_key"`
	Steps      struct {
		NonceKey        Bytes `json:"nonce_key"`
		F, Mu, Syndrome Bytes
	} `json:"steps_of_first_case"`
	Valid, Invalid []Case
	Accumulated    Bytes `json:"accumulated_100"`
}

// Load reads all nine files from their directory.
func Load(t *testing.T, dir string) []File {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(dir, "*.json"))
	if err != nil || len(paths) != 9 {
		t.Fatalf("found %d vector files, want 9 (%v)", len(paths), err)
	}
	files := make([]File, len(paths))
	for i, path := range paths {
		text, err := os.ReadFile(path)
		if err == nil {
			err = json.Unmarshal(text, &files[i])
		}
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
	}
	return files
}

// Accumulate returns the hash of 100 keys and signatures that File.Accumulated holds.
func Accumulate(sign func(seed, rnd, message []byte) (publicKey, signature []byte)) []byte {
	source, sum := sha3.NewSHAKE128(), sha3.NewSHAKE128()
	for range 100 {
		var input [96]byte
		source.Read(input[:])
		publicKey, signature := sign(input[:32], input[32:64], input[64:])
		sum.Write(publicKey)
		sum.Write(signature)
	}
	digest := make([]byte, 32)
	sum.Read(digest)
	return digest
}

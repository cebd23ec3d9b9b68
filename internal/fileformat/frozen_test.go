package fileformat

import (
	"bytes"
	"crypto/sha3"
	"encoding/hex"
	"testing"

	"github.com/ranksign/ranksign"
)

func TestFrozenKeys(t *testing.T) {
	for name, pair := range map[string]string{
		"hybrid": "hybrid", "hybrid-protected": "hybrid", "pure": "pure", "pure-protected": "pure", "custom": "custom",
	} {
		key, err := unlock(fixture(name+".key"), fixturePassphrase)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if !bytes.Equal(key.Marshal(), fixture(pair+".key")) || !bytes.Equal(key.Public.Marshal(), fixture(pair+".pub")) {
			t.Errorf("%s gives another key pair", name)
		}
	}
}

func TestFrozenSignatures(t *testing.T) {
	digest := must(DigestOf(bytes.NewReader(fixture("message.txt"))))
	const comment = "format version 1 ✓"
	for _, test := range []struct {
		key, signature string
		kind           Kind
		form           Form
		name, comment  string
	}{
		{"hybrid.pub", "hybrid-full.rsig", Hybrid, Full, "message.txt", comment},
		{"hybrid.pub", "hybrid-compact.rsig", Hybrid, Compact, "message.txt", comment},
		{"pure.pub", "pure-full.rsig", Pure, Full, "message.txt", comment},
		{"pure.pub", "pure-compact.rsig", Pure, Compact, "message.txt", comment},
		{"custom.pub", "custom-stdin.rsig", Hybrid, Full, "", ""},
	} {
		s := must(ParseSignature(fixture(test.signature)))
		if err := must(ParsePublicKey(fixture(test.key))).Verify(s); err != nil {
			t.Errorf("%s: %v", test.signature, err)
		}
		if s.Kind != test.kind || s.Form != test.form || s.Statement != (Statement{digest, test.name, s.Time, test.comment}) {
			t.Errorf("%s is read as %s, %s, %+v", test.signature, s.Kind, s.Form, s.Statement)
		}
		if !bytes.Equal(s.Marshal(), fixture(test.signature)) {
			t.Errorf("%s is written back differently", test.signature)
		}
	}
}

// TestSpecification reads the pure files as docs/spec.md says, with none of
// this package's code.
func TestSpecification(t *testing.T) {
	const kindAndSet = "\x00\x00\x00\x04pure" + "\x00\x00\x00\x06n16-q8"
	private := bodyOf(fixture("pure.key"))
	seed := private[len(private)-32:]
	key := must(ranksign.NewPrivateKey(must(ranksign.ParametersByName("n16-q8")), seed)).PublicKey()
	keyField := "\x00\x00\x05\xa0" + string(key.Bytes())
	id := sha3.SumSHAKE256([]byte("\x00\x00\x00\x12RankSign key ID v1"+kindAndSet+keyField), 16)
	identity := kindAndSet + "\x00\x00\x00\x10" + string(id)
	if string(private) != identity+"\x00\x00\x00\x20"+string(seed) || string(bodyOf(fixture("pure.pub"))) != identity+keyField {
		t.Error("the key files differ from the specification")
	}

	digest := must(hex.DecodeString("b091ea92fe6fb9c3768030d134461d69616b1b8a108ab780cb501f4fb0ada624"))
	message := identity + "\x00\x00\x00\x04full" + "\x00\x00\x00\x20" + string(digest) + "\x00\x00\x00\x0bmessage.txt" +
		"\x00\x00\x00\x08" + "\x00\x00\x00\x00\x6b\x28\xc3\xd6" + "\x00\x00\x00\x14format version 1 ✓"
	signature, ok := bytes.CutPrefix(bodyOf(fixture("pure-full.rsig")), []byte(message+"\x00\x00\x00\x94"))
	if !ok {
		t.Fatal("the signature file differs from the specification")
	}
	if err := ranksign.Verify(key, []byte(message), signature, &ranksign.Options{Context: "RankSign signature file v1"}); err != nil {
		t.Error(err)
	}
}

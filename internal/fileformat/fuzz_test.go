package fileformat

import (
	"bytes"
	"testing"

	"github.com/ranksign/ranksign/internal/scheme"
)

// The targets for bodies mutate what is inside the base64, where a fuzzer
// would seldom get through text.

// skipSlowSets skips a key that would be slow to build, and slow the search.
func skipSlowSets(t *testing.T, body []byte) {
	var last []byte
	if id, err := splitIdentity(body, &last); err == nil && CheckLimits(id.Shape) == nil && isSlow(id.Shape) {
		t.Skip()
	}
}

func isSlow(shape scheme.Shape) bool { return shape.M() > 20 || shape.PublicKeySize() > 3000 }

// FuzzArmor checks that any text that parses is read as one canonical file,
// and that a key is known for one in every form that can be read.
func FuzzArmor(f *testing.F) {
	for _, name := range []string{"pure.pub", "pure.key", "pure-compact.rsig", "pure-protected.key"} {
		f.Add(fixture(name))
	}
	for _, save := range savedAs {
		f.Add([]byte(save(string(fixture("pure.key")))))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		secret, replaceable := MayHoldPrivateKey(string(must(DecodeText(file)))), TypeSignature.IsAll("f.rsig", file)
		holds, err := TypeOf(file)
		if err != nil {
			return
		}
		body, _, err := holds.unarmor(file)
		if err != nil {
			return
		}
		if replaceable && holds != TypeSignature {
			t.Errorf("a signature may replace this %s", holds)
		}
		if !secret && bytes.Equal(body, bodyOf(fixture("pure.key"))) {
			t.Error("a message may repeat this private key")
		}
		skipSlowSets(t, body)
		if again, err := reencode(file); err == nil && !bytes.Equal(bodyOf(again), body) {
			t.Error("the file encodes to other bytes")
		}
	})
}

// FuzzKeyList checks that a list gives each key once, and agrees with the reader of one key.
func FuzzKeyList(f *testing.F) {
	first, second := string(testKey(Pure, "n4-q1-d2-t1-c1").Public.Marshal()), string(testKey(Pure, "n8-q2-d2-t1-c1").Public.Marshal())
	for _, save := range savedAs {
		f.Add([]byte(save(first + second)))
		f.Add([]byte(first + save(second) + save(first)))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		keys, _ := ParsePublicKeys(file)
		ids := map[KeyID]bool{}
		for _, key := range keys {
			ids[key.ID] = true
		}
		if one, err := ParsePublicKey(file); len(ids) != len(keys) || (err == nil) != (len(keys) == 1) || err == nil && !ids[one.ID] {
			t.Errorf("the list has %d keys and %d IDs, and as one key it gives %v", len(keys), len(ids), err)
		}
	})
}

func fuzzKeyBody(f *testing.F, holds Type, suffix string) {
	for _, name := range []string{"pure", "hybrid", "custom"} {
		f.Add(bodyOf(fixture(name + suffix)))
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		// With its ID mended, a changed public key reaches the parsers behind that check.
		var key []byte
		if id, err := splitIdentity(body, &key); err == nil && holds == TypePublicKey {
			body = identify(id.Kind, id.Shape, key).join(key)
		}
		skipSlowSets(t, body)
		if again, err := reencode(holds.armor(body)); err == nil && !bytes.Equal(bodyOf(again), body) {
			t.Error("the key encodes to other bytes")
		}
	})
}

func FuzzPublicKeyBody(f *testing.F)  { fuzzKeyBody(f, TypePublicKey, PublicKeySuffix) }
func FuzzPrivateKeyBody(f *testing.F) { fuzzKeyBody(f, TypePrivateKey, PrivateKeySuffix) }

func FuzzProtectedKeyBody(f *testing.F) {
	key := testKey(Pure, "n8-q5-d2-t1-c1")
	f.Add(bodyOf(must(key.Protect("secret", 1))))
	f.Fuzz(func(t *testing.T, body []byte) {
		file, err := ParsePrivateKey(ageArmor(body))
		if err != nil || file.Cost > 4 {
			return
		}
		if opened, err := file.Unlock("secret"); err == nil && !bytes.Equal(opened.Marshal(), key.Marshal()) {
			t.Error("it opens as another key")
		}
	})
}

func FuzzSignatureBody(f *testing.F) {
	keys, genuine := map[KeyID]*PublicKey{}, map[string]bool{}
	for _, kind := range []string{"pure", "hybrid"} {
		key := must(ParsePublicKey(fixture(kind + ".pub")))
		keys[key.ID] = key
		for _, form := range []string{"full", "compact"} {
			body := bodyOf(fixture(kind + "-" + form + ".rsig"))
			genuine[string(body)] = true
			f.Add(body)
		}
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		s, err := ParseSignature(TypeSignature.armor(body))
		if err != nil {
			return
		}
		if !bytes.Equal(bodyOf(s.Marshal()), body) {
			t.Error("the signature encodes to other bytes")
		}
		if key := keys[s.ID]; key != nil && (key.Verify(s) == nil) != genuine[string(body)] {
			t.Errorf("genuine is %v, but Verify says otherwise", genuine[string(body)])
		}
	})
}

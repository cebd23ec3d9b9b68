package fileformat

import (
	"bytes"
	"encoding/pem"
	"errors"
	"io"
	"testing"

	"filippo.io/age"
	"filippo.io/age/armor"
)

func TestDamagedKeysAreNeverMisread(t *testing.T) {
	key := testKey(Pure, "n8-q5-d2-t1-c1")
	for holds, file := range map[Type][]byte{TypePublicKey: key.Public.Marshal(), TypePrivateKey: key.Marshal()} {
		body := bodyOf(file)
		for i := range body {
			changed := bytes.Clone(body)
			changed[i] ^= 1
			wantError(t, errorOf(reencode(holds.armor(changed))), "damaged")
			wantError(t, errorOf(reencode(holds.armor(body[:i]))), "truncated")
		}
		wantError(t, errorOf(reencode(holds.armor(append(body, 0)))), "bytes follow")
	}
}

func TestSetHasOneSpelling(t *testing.T) {
	key := testKey(Pure, "n16-q8").Public
	for _, set := range []string{"N16-Q8", "n16-q8-d2-t2-c2"} {
		file := TypePublicKey.armor(joinFields([]byte(Pure), []byte(set), key.ID[:], key.Bytes()))
		wantError(t, errorOf(ParsePublicKey(file)), "is spelled")
	}
}

func TestPassphrases(t *testing.T) {
	key := testKey(Hybrid, "n16-q8")
	composed, decomposed := "caf\u00e9", "cafe\u0301"
	for _, pair := range [][2]string{{composed, decomposed}, {decomposed, composed}, {"caf\xe9", "caf\xe9"}} {
		if opened, err := unlock(must(key.Protect(pair[0], 1)), pair[1]); err != nil || opened.Public.Identity != key.Public.Identity {
			t.Errorf("%+q does not open the key of %+q: %v", pair[1], pair[0], err)
		}
	}
	if _, err := unlock(must(key.Protect(composed, 1)), "cafe"); !errors.Is(err, ErrWrongPassphrase) {
		t.Errorf("another passphrase: %v", err)
	}
	wantError(t, errorOf(key.Protect("", 1)), "empty")
	wantError(t, errorOf(key.Protect("x", MaxCost+1)), "cost must be")
}

func TestAgeOpensAProtectedKey(t *testing.T) {
	key := testKey(Hybrid, "n16-q8")
	r := must(age.Decrypt(armor.NewReader(bytes.NewReader(must(key.Protect("secret", 3)))), must(age.NewScryptIdentity("secret"))))
	if !bytes.Equal(must(io.ReadAll(r)), key.Marshal()) {
		t.Error("the plaintext is not the unprotected file")
	}
}

func ageArmor(body []byte) []byte { return pem.EncodeToMemory(&pem.Block{Type: ageLabel, Bytes: body}) }

func encryptTo(recipient age.Recipient, plain []byte) []byte {
	var body bytes.Buffer
	w := must(age.Encrypt(&body, recipient))
	must(w.Write(plain))
	must(0, w.Close())
	return ageArmor(body.Bytes())
}

func TestProtectedKeyErrors(t *testing.T) {
	key := testKey(Pure, "n16-q8")
	file := must(key.Protect("secret", 1))
	body := bodyOf(file)
	withCost := func(cost string) []byte {
		return ageArmor(bytes.Replace(body, []byte(" 1\n"), []byte(" "+cost+"\n"), 1))
	}
	recipient := must(age.NewScryptRecipient("secret"))
	recipient.SetWorkFactor(1)

	// These are known before a passphrase is asked for.
	for want, file := range map[string][]byte{
		"2^18 is over the limit": withCost("18"),
		"not a positive number":  withCost("-1"),
		"no age header":          ageArmor(body[:40]),
		"no passphrase opens":    encryptTo(must(age.GenerateX25519Identity()).Recipient(), key.Marshal()),
	} {
		wantError(t, errorOf(ParsePrivateKey(file)), want)
	}
	for want, file := range map[string][]byte{
		"damaged or truncated":            ageArmor(body[:len(body)-1]),
		"encrypted twice":                 encryptTo(recipient, file),
		"once decrypted: it is a public ": encryptTo(recipient, key.Public.Marshal()),
	} {
		wantError(t, errorOf(unlock(file, "secret")), want)
	}
}

package fileformat

import (
	"bytes"
	"crypto/fips140"
	"errors"
	"fmt"
	"io"
	"strconv"

	"filippo.io/age"
	"filippo.io/age/armor"
	"golang.org/x/text/unicode/norm"
)

// Costs of scrypt, as the base-2 logarithm of its N. A cost c takes 2^c KiB.
const (
	DefaultCost = 15
	MaxCost     = 17
)

// ErrWrongPassphrase is the error for a passphrase that does not open a key.
var ErrWrongPassphrase = errors.New("wrong passphrase")

// checkFIPS keeps age from running where its cipher is switched off, which it
// would report as a wrong passphrase.
func checkFIPS() error {
	if fips140.Enforced() {
		return errors.New("GODEBUG=fips140=only forbids scrypt and ChaCha20-Poly1305, which a key with a passphrase needs")
	}
	return nil
}

// Protect returns the key's file under a passphrase, at a cost from 1 to
// [MaxCost]: the result of [PrivateKey.Marshal], as an armoured age file.
func (k *PrivateKey) Protect(passphrase string, cost int) ([]byte, error) {
	if cost < 1 || cost > MaxCost {
		return nil, fmt.Errorf("the scrypt cost must be from 1 to %d", MaxCost)
	}
	if err := checkFIPS(); err != nil {
		return nil, err
	}
	recipient, err := age.NewScryptRecipient(norm.NFC.String(passphrase))
	if err != nil {
		return nil, err
	}
	recipient.SetWorkFactor(cost)
	var file bytes.Buffer
	armored := armor.NewWriter(&file)
	encrypted, err := age.Encrypt(armored, recipient)
	if err != nil {
		return nil, err
	}
	_, err = encrypted.Write(k.Marshal())
	// Closing writes the last chunk and then the END line, so the order matters.
	if err := errors.Join(err, encrypted.Close(), armored.Close()); err != nil {
		return nil, err
	}
	return file.Bytes(), nil
}

// A headerReader is an [age.Identity] that opens nothing and keeps what it is shown.
type headerReader struct{ stanzas []*age.Stanza }

func (h *headerReader) Unwrap(stanzas []*age.Stanza) ([]byte, error) {
	h.stanzas = stanzas
	return nil, age.ErrIncorrectIdentity
}

// costOf returns the scrypt cost of an age file, so that one that cannot be
// opened is refused before anybody types a passphrase.
func costOf(encrypted []byte) (int, error) {
	var header headerReader
	_, err := age.Decrypt(bytes.NewReader(encrypted), &header)
	if _, parsed := errors.AsType[*age.NoIdentityMatchError](err); !parsed {
		// The library's message may quote the file, which is not to be shown.
		return 0, damaged(TypePrivateKey, errors.New("it has no age header of version 1"))
	}
	if len(header.stanzas) != 1 || header.stanzas[0].Type != "scrypt" || len(header.stanzas[0].Args) != 2 {
		return 0, errors.New("it is an age file that no passphrase opens: decrypt it with age first")
	}
	cost, err := strconv.Atoi(header.stanzas[0].Args[1])
	if err != nil || cost < 1 {
		return 0, damaged(TypePrivateKey, errors.New("its scrypt cost is not a positive number"))
	}
	if cost > MaxCost {
		return 0, fmt.Errorf("its scrypt cost of 2^%d is over the limit of 2^%d: if you trust the file, decrypt it with age first", cost, MaxCost)
	}
	return cost, nil
}

func decrypt(encrypted []byte, passphrase string) ([]byte, error) {
	if err := checkFIPS(); err != nil {
		return nil, err
	}
	if passphrase == "" {
		return nil, fmt.Errorf("%w: the key has one, and none was given", ErrWrongPassphrase)
	}
	identity, err := age.NewScryptIdentity(norm.NFC.String(passphrase))
	if err != nil {
		return nil, err
	}
	identity.SetMaxWorkFactor(MaxCost)
	r, err := age.Decrypt(bytes.NewReader(encrypted), identity)
	if errors.Is(err, age.ErrIncorrectIdentity) {
		return nil, ErrWrongPassphrase
	}
	var plain []byte
	if err == nil {
		plain, err = io.ReadAll(r)
	}
	if err != nil {
		return nil, fmt.Errorf("the %s is damaged or truncated: %w", TypePrivateKey, err)
	}
	return plain, nil
}

package fileformat

import (
	"bytes"
	"encoding/pem"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Version is the version of the files that this package reads and writes.
const Version = 1

// A Type is what a file holds.
type Type string

// The types of file.
const (
	TypePublicKey  Type = "public key"
	TypePrivateKey Type = "private key"
	TypeSignature  Type = "signature"
)

// A WrongTypeError is the error for a file that holds another type than the one wanted.
type WrongTypeError struct{ Got, Want Type }

func (e *WrongTypeError) Error() string { return fmt.Sprintf("it is a %s, not a %s", e.Got, e.Want) }

const ageLabel = "AGE ENCRYPTED FILE"

func (t Type) unversionedLabel() string { return "RANKSIGN " + strings.ToUpper(string(t)) + " V" }

func (t Type) label() string { return fmt.Sprint(t.unversionedLabel(), Version) }

func (t Type) armor(body []byte) []byte {
	return pem.EncodeToMemory(&pem.Block{Type: t.label(), Bytes: body})
}

func (t Type) suffix() string {
	return map[Type]string{TypePublicKey: PublicKeySuffix, TypePrivateKey: PrivateKeySuffix, TypeSignature: SignatureSuffix}[t]
}

// findBlocks returns our blocks in a file or, if it has none, in the file whose
// base64 it is.
func findBlocks(file []byte) ([]block, error) {
	if len(file) > MaxFileSize {
		return nil, tooLarge(MaxFileSize)
	}
	text, err := DecodeText(file)
	if err != nil {
		return nil, err
	}
	p := newPage(string(text))
	blocks := p.blocks()
	if len(blocks) > 0 {
		return blocks, nil
	}
	for _, decoded := range decodings(p.text) {
		for _, b := range decoded.blocks() {
			b.encoded = true
			blocks = append(blocks, b)
		}
	}
	return blocks, nil
}

// distinct drops each block that repeats an earlier one, as a reply may quote it.
func distinct(blocks []block) []block {
	seen := map[[2]string]bool{}
	return slices.DeleteFunc(blocks, func(b block) bool {
		content := [2]string{b.label, b.base64()}
		repeated := seen[content]
		seen[content] = true
		return repeated
	})
}

var labelPrefixes = map[string]Type{
	squeeze(ageLabel):                          TypePrivateKey,
	squeeze(TypePrivateKey.unversionedLabel()): TypePrivateKey,
	squeeze(TypePublicKey.unversionedLabel()):  TypePublicKey,
	squeeze(TypeSignature.unversionedLabel()):  TypeSignature,
}

func typeOfLabel(squeezed string) Type {
	return labelPrefixes[strings.TrimRight(squeezed, "0123456789")]
}

// TypeOf returns what a file holds, without parsing it.
func TypeOf(file []byte) (Type, error) {
	blocks, err := findBlocks(file)
	if err != nil {
		return "", err
	}
	if len(blocks) == 0 {
		return "", noBlockError(file, "key or signature")
	}
	for _, b := range blocks {
		if b.holds != blocks[0].holds {
			return "", fmt.Errorf("it holds both a %s and a %s: put each in a file of its own", blocks[0].holds, b.holds)
		}
	}
	return blocks[0].holds, nil
}

func noBlockError(file []byte, wanted Type) error {
	if len(bytes.TrimSpace(file)) == 0 {
		return errors.New("the file is empty")
	}
	return fmt.Errorf("it is not a ranksign %s: no BEGIN line of one was found", wanted)
}

// blocksIn returns the distinct blocks of type t in a file, which are at least one.
func (t Type) blocksIn(file []byte) ([]block, error) {
	blocks, err := findBlocks(file)
	if err != nil {
		return nil, err
	}
	if len(blocks) == 0 {
		return nil, noBlockError(file, t)
	}
	other := blocks[0].holds
	if blocks = slices.DeleteFunc(blocks, func(b block) bool { return b.holds != t }); len(blocks) == 0 {
		return nil, &WrongTypeError{Got: other, Want: t}
	}
	return distinct(blocks), nil
}

// unarmor returns the bytes of the one block of type t in a file, and whether
// they are an age file.
func (t Type) unarmor(file []byte) (body []byte, protected bool, err error) {
	blocks, err := t.blocksIn(file)
	if err != nil {
		return nil, false, err
	}
	if len(blocks) > 1 {
		return nil, false, fmt.Errorf("it holds more than one %s: put each in a file of its own", t)
	}
	body, err = blocks[0].decode()
	return body, blocks[0].protected, err
}

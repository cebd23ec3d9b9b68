package fileformat

import (
	"bytes"
	"encoding/base64"
	"encoding/pem"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	textencoding "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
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

// A block is the text from one of our BEGIN lines to its END line, squeezed.
type block struct {
	holds     Type
	protected bool // an age file
	label     string
	base64    string
	ended     bool
}

// squeeze drops all that editors and mail add to a block: white space, invisible
// characters and the marks of a quotation. It also undoes typographic dashes.
func squeeze(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '>' || r == 0 || unicode.IsSpace(r):
			return -1
		case r <= unicode.MaxASCII:
			return r
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.Is(unicode.Dash, r):
			return '-'
		}
		return r
	}, text)
}

// DecodeText returns text as UTF-8, without a byte-order mark. It is UTF-16 if
// such a mark says so; otherwise its bytes stay as they are.
func DecodeText(text []byte) ([]byte, error) {
	decoded, _, err := transform.Bytes(textencoding.BOMOverride(transform.Nop), text)
	return decoded, err
}

// findBlocks returns our blocks in a file, and passes over all other text.
// UTF-16 needs no mark here: blocks are ASCII, and squeeze drops the zero bytes.
func findBlocks(file []byte) ([]block, error) {
	if len(file) > MaxFileSize {
		return nil, errTooLarge
	}
	text, err := DecodeText(file)
	if err != nil {
		return nil, err
	}
	var blocks []block
	_, rest, _ := strings.Cut(squeeze(string(text)), "-BEGIN")
	for part := range strings.SplitSeq(rest, "-BEGIN") {
		label, afterLabel, _ := strings.Cut(part, "-")
		b := block{label: label, protected: label == squeeze(ageLabel)}
		if b.holds = typeOfLabel(label); b.holds == "" {
			continue
		}
		body, _, ended := strings.Cut(afterLabel, "-END"+label+"-")
		b.base64, b.ended = strings.Trim(body, "-"), ended
		blocks = append(blocks, b)
	}
	return blocks, nil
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

// unarmor returns the bytes of the one block of type t in a file, and whether
// they are an age file.
func (t Type) unarmor(file []byte) (body []byte, protected bool, err error) {
	blocks, err := findBlocks(file)
	if err != nil {
		return nil, false, err
	}
	if len(blocks) == 0 {
		return nil, false, noBlockError(file, t)
	}
	other := blocks[0].holds
	// A reply may quote the block that it repeats.
	blocks = slices.Compact(slices.DeleteFunc(blocks, func(b block) bool { return b.holds != t }))
	switch len(blocks) {
	case 0:
		return nil, false, &WrongTypeError{Got: other, Want: t}
	case 1:
		body, err = blocks[0].decode()
		return body, blocks[0].protected, err
	}
	return nil, false, fmt.Errorf("it holds more than one %s: put each in a file of its own", t)
}

func (b block) decode() ([]byte, error) {
	version := strings.TrimPrefix(b.label, squeeze(b.holds.unversionedLabel()))
	if !b.protected && version != strconv.Itoa(Version) {
		return nil, fmt.Errorf("unknown format version %.20q: this ranksign reads version %d, so a newer one may be needed", version, Version)
	}
	if !b.ended {
		return nil, fmt.Errorf("the %s is truncated: it has no END line to match its BEGIN line", b.holds)
	}
	body, err := base64.StdEncoding.Strict().DecodeString(b.base64)
	if err != nil {
		return nil, fmt.Errorf("the %s is damaged or truncated: it is not valid base64", b.holds)
	}
	return body, nil
}

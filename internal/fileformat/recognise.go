package fileformat

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/ranksign/ranksign"
)

// privateKeyStart matches the BEGIN line of any program's private key, or of a
// protected one of ours, with enough after it to be more than a mention.
var privateKeyStart = regexp.MustCompile(`BEGIN[A-Z]*(?:PRIVATEKEY|AGEENCRYPTEDFILE)\w*-+[^-]{32}`)

// MayHoldPrivateKey reports whether text has a private key in it, in any form
// that this package reads, even if the key is damaged or another program's.
func MayHoldPrivateKey(text string) bool {
	p := newPage(text)
	return slices.ContainsFunc(append(decodings(p.text), p), page.hasPrivateKey) ||
		slices.ContainsFunc(bareStart.FindAllString(p.text, -1), isPrivateBody)
}

func (p page) hasPrivateKey() bool {
	return privateKeyStart.MatchString(p.text) ||
		slices.ContainsFunc(p.blocks(), func(b block) bool { return b.holds == TypePrivateKey && b.ended })
}

// bareStart matches the base64 of a body, by its first field, as far as that of
// a private key can reach.
var bareStart = regexp.MustCompile(`AAAA(?:Bmh5YnJpZ|BHB1cm)[A-Za-z0-9+/]{60,120}`)

// isPrivateBody tells a private key that has lost its BEGIN line from the other
// types, by the length of the field after the identity.
func isPrivateBody(digits string) bool {
	body, _ := base64.RawStdEncoding.DecodeString(digits) // Only a last lone digit can fail.
	for range 3 {
		_, body, _ = cutField(body)
	}
	return bytes.HasPrefix(body, binary.BigEndian.AppendUint32(nil, ranksign.SeedSize))
}

// IsAll reports whether replacing a file would lose nothing but one block of
// type t, sound or damaged. Text around the block counts as a loss, unless the
// file's name has t's suffix and so says that the block is what it is for.
func (t Type) IsAll(name string, file []byte) bool {
	text, err := DecodeText(file)
	if err != nil {
		return false
	}
	p := newPage(string(text))
	if decoded, err := base64.RawStdEncoding.DecodeString(p.text); err == nil && bytes.Contains(decoded, []byte(beginMark)) {
		p = newPage(string(decoded))
	}
	named, blocks := strings.HasSuffix(name, t.suffix()), p.blocks()
	switch {
	case len(file) == 0:
		return true
	case t != TypePrivateKey && MayHoldPrivateKey(string(text)):
		return false
	case len(blocks) == 0:
		return named && t.isRemnant(p.text)
	case len(blocks) != strings.Count(p.text, beginMark):
		return false
	}
	if blocks = distinct(blocks); len(blocks) > 1 || blocks[0].holds != t {
		return false
	}
	before, _, _ := strings.Cut(p.text, beginMark)
	_, after, _ := strings.Cut(p.text, endMark+blocks[0].label)
	return named || !strings.ContainsFunc(before+after, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

// isRemnant reports whether text is a block that was cut within its BEGIN line,
// or has lost that line.
func (t Type) isRemnant(text string) bool {
	label := squeeze(t.label())
	return strings.HasPrefix("----"+beginMark+label, text) ||
		strings.Count(text, endMark) == 1 && strings.Contains(text, endMark+label)
}

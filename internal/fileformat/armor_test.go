package fileformat

import (
	"bytes"
	"errors"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func replacing(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }

func surrounding(before, after string) func(string) string {
	return func(s string) string { return before + s + after }
}

func inUTF16(order unicode.Endianness, mark unicode.BOMPolicy) func(string) string {
	return func(s string) string {
		return must(unicode.UTF16(order, mark).NewEncoder().String(strings.ReplaceAll(s, "\n", "\r\n")))
	}
}

// savedAs lists what editors, mail and Windows do to a file.
var savedAs = map[string]func(string) string{
	"CRLF":                    replacing("\n", "\r\n"),
	"CR":                      replacing("\n", "\r"),
	"a byte-order mark":       surrounding("\ufeff", ""),
	"no last newline":         strings.TrimSpace,
	"UTF-16LE":                inUTF16(unicode.LittleEndian, unicode.UseBOM),
	"UTF-16BE":                inUTF16(unicode.BigEndian, unicode.UseBOM),
	"UTF-16 without a mark":   inUTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"indented":                replacing("\n", "\n \t"),
	"trailing blanks":         replacing("\n", " \u00a0\n"),
	"empty lines":             replacing("\n", "\n\n"),
	"one line":                replacing("\n", " "),
	"quoted in a reply":       replacing("\n", "\n> > "),
	"zero-width spaces":       replacing("A", "A\u200b"),
	"typographic dashes":      replacing("--", "\u2014"),
	"dash-escaped by OpenPGP": replacing("-----BEGIN", "- -----BEGIN", "-----END", "- -----END"),
	"in a letter":             surrounding("Ch\xe8re Alice,\n--- BEGIN here -\n", "\n-- \nBob\x1a"),
	"beside a foreign block":  surrounding("-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n", "-----BEGIN X-----"),
	"twice":                   func(s string) string { return s + s },
	"rewrapped": func(s string) string {
		return regexp.MustCompile(`.{17}`).ReplaceAllString(strings.ReplaceAll(s, "\n", ""), "$0\n")
	},
}

func TestFilesAsTheyAreSaved(t *testing.T) {
	protected := must(testKey(Pure, "n16-q8").Protect("secret", 1))
	for way, save := range savedAs {
		for _, name := range []string{"hybrid.pub", "hybrid.key", "pure-full.rsig"} {
			if got, err := reencode([]byte(save(string(fixture(name))))); !bytes.Equal(got, fixture(name)) {
				t.Errorf("%s, %s: misread: %v", name, way, err)
			}
		}
		if _, err := unlock([]byte(save(string(protected))), "secret"); err != nil {
			t.Errorf("a protected key, %s: %v", way, err)
		}
	}
}

func TestArmorErrors(t *testing.T) {
	key := string(fixture("pure.pub"))
	lines := strings.SplitAfter(key, "\n")
	for file, want := range map[string]string{
		" \n":                                              "the file is empty",
		"untrusted comment: minisign\nRWQ":                 "not a ranksign public key",
		key[:len(key)/2]:                                   "truncated",
		strings.Replace(key, lines[5], "", 1):              "truncated",
		strings.Replace(key, "AAAA", "A*AA", 1):            "not valid base64",
		strings.ReplaceAll(key, " V1", " V2"):              `unknown format version "2"`,
		key + string(fixture("hybrid.pub")):                "more than one public key",
		string(fixture("pure.key")):                        "it is a private key, not a public key",
		string(fixture("pure-protected.key")):              "it is a private key, not a public key",
		string(fixture("pure-full.rsig")):                  "it is a signature, not a public key",
		key + strings.Repeat("\n", MaxFileSize+1-len(key)): "at most 1 MiB",
	} {
		wantError(t, errorOf(ParsePublicKey([]byte(file))), want)
	}
	if _, err := Read(strings.NewReader(key+strings.Repeat("\n", MaxFileSize-len(key))), ParsePublicKey); err != nil {
		t.Errorf("a file of exactly the limit: %v", err)
	}
}

func TestKeyAndSignatureInOneLetter(t *testing.T) {
	letter := append(fixture("pure.pub"), fixture("pure-full.rsig")...)
	if err := must(ParsePublicKey(letter)).Verify(must(ParseSignature(letter))); err != nil {
		t.Error(err)
	}
	wantError(t, errorOf(TypeOf(letter)), "both a public key and a signature")
}

type endless struct{ read int }

func (e *endless) Read(p []byte) (int, error) {
	e.read += len(p)
	return len(p), nil
}

func TestReadStopsAtTheLimit(t *testing.T) {
	var r endless
	if _, err := Read(&r, ParseSignature); !errors.Is(err, errTooLarge) || r.read != MaxFileSize+1 {
		t.Errorf("read %d bytes: %v", r.read, err)
	}
}

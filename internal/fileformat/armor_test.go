package fileformat

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"io"
	"mime/quotedprintable"
	"net/url"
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

func inJSON(s string) string { return string(must(json.Marshal(s))) }

func inBase64(s string) string { return base64.StdEncoding.EncodeToString([]byte(s)) }

func inQuotedPrintable(s string) string {
	var mail strings.Builder
	w := quotedprintable.NewWriter(&mail)
	must(io.WriteString(w, s))
	must(0, w.Close())
	return mail.String()
}

func inMargins(left, right string) func(string) string {
	return func(s string) string {
		return left + strings.ReplaceAll(strings.TrimSpace(s), "\n", right+"\n"+left) + right + "\n"
	}
}

// savedAs lists what editors, mail, Windows, CI secrets and source code do to a file.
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
	"a JSON string":           inJSON,
	"JSON in JSON":            func(s string) string { return inJSON(inJSON(s)) },
	"JSON with every escape":  replacing("\n", `\r\n`, "/", `\/`, "+", `\u002B`, "=", `\u003d`),
	"a line of a .env file":   func(s string) string { return "A=1\nKEY=" + inJSON(s) + "\nB=2\n" },
	"base64":                  inBase64,
	"base64 for URLs":         func(s string) string { return base64.RawURLEncoding.EncodeToString([]byte("???" + s)) },
	"base64 of UTF-16":        func(s string) string { return inBase64(inUTF16(unicode.LittleEndian, unicode.UseBOM)(s)) },
	"base64 in YAML":          func(s string) string { return "data:\n  key: " + inBase64(s) + "\ntype: Opaque\n" },
	"a mail attachment":       func(s string) string { return "Content-Transfer-Encoding: base64\n\n" + inBase64(s) + "\n--part--\n" },
	"quoted-printable":        inQuotedPrintable,
	"a long quoted-printable": func(s string) string { return inQuotedPrintable(strings.ReplaceAll(s, "\n", " ")) },
	"percent-encoded":         url.PathEscape,
	"HTML":                    replacing("\n", "<br/>\n&gt;&nbsp;", "+", "&#43;"),
	"in colour":               inMargins("\x1b[1;32m", "\x1b[m\x1b[K"),
	"a shell comment":         inMargins("# ", ""),
	"a Go comment":            inMargins("\t// ", ""),
	"a C comment":             inMargins(" * ", ""),
	"C comments":              inMargins("/* ", " */"),
	"an SQL comment":          inMargins("-- ", ""),
	"a batch comment":         inMargins("REM ", ""),
	"a TeX comment":           inMargins("% ", ""),
	"added in a diff":         inMargins("+", ""),
	"joined string literals":  inMargins(`"`, `\n" +`),
	"continued lines":         inMargins("", `\n\`),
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
		if !MayHoldPrivateKey(save(string(fixture("pure.key")))) || !MayHoldPrivateKey(save(string(protected))) ||
			MayHoldPrivateKey(save(string(fixture("pure.pub")))) {
			t.Errorf("%s: a private key is not told from a public one", way)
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
		" \n":                                                "the file is empty",
		"untrusted comment: minisign\nRWQ":                   "not a ranksign public key",
		key[:len(key)/2]:                                     "truncated",
		strings.Replace(key, lines[5], "", 1):                "truncated",
		strings.Replace(key, "AAAA", "A*AA", 1):              "line 2 has the stray character '*'",
		strings.Replace(key, lines[5], "\u0410"+lines[5], 1): "line 6 has the stray character 'А' (U+0410)",
		inUTF16(unicode.BigEndian, unicode.IgnoreBOM)(strings.Replace(key, lines[5], "?"+lines[5], 1)): "line 6 has the stray character '?'",
		inBase64(strings.Replace(key, lines[2], "#"+lines[2], 1)):                                      "line 3 of the decoded file has the stray character '#'",
		strings.Replace(key, "AAAA", "AAA", 1):                                                         "a character were missing",
		strings.ReplaceAll(key, " V1", " V2"):                                                          `unknown format version "2"`,
		key + string(fixture("hybrid.pub")):                                                            "more than one public key",
		string(fixture("pure.key")):                                                                    "it is a private key, not a public key",
		string(fixture("pure-protected.key")):                                                          "it is a private key, not a public key",
		string(fixture("pure-full.rsig")):                                                              "it is a signature, not a public key",
		key + strings.Repeat("\n", MaxFileSize+1-len(key)):                                             "at most 1 MiB",
	} {
		wantError(t, errorOf(ParsePublicKey([]byte(file))), want)
	}
	if _, err := ParsePublicKey(must(ReadAll(strings.NewReader(key+strings.Repeat("\n", MaxFileSize-len(key))), MaxFileSize))); err != nil {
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
	if _, err := ReadAll(&r, MaxFileSize); err == nil || r.read != MaxFileSize+1 {
		t.Errorf("read %d bytes: %v", r.read, err)
	}
}

package fileformat

import (
	"encoding/base64"
	"html"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"unicode"

	textencoding "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// DecodeText returns text as UTF-8, without a byte-order mark. It is UTF-16 if
// such a mark says so; otherwise its bytes stay as they are.
func DecodeText(text []byte) ([]byte, error) {
	decoded, _, err := transform.Bytes(textencoding.BOMOverride(transform.Nop), text)
	return decoded, err
}

// A page is a text without what its carriers added, and without line breaks.
type page struct {
	text     string
	lineEnds []int // the offset in text at which each of the original lines ends
}

func newPage(text string) page {
	text = strings.ReplaceAll(text, "\x00", "") // so UTF-16 needs no mark, since blocks are ASCII
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	var p page
	var squeezed strings.Builder
	squeezed.Grow(len(text))
	for line := range strings.SplitSeq(text, "\n") {
		if strings.ContainsFunc(line, isStray) {
			line = squeeze(unescape(line))
		}
		squeezed.WriteString(line)
		p.lineEnds = append(p.lineEnds, squeezed.Len())
	}
	p.text = squeezed.String()
	return p
}

// lineAt returns the index of the line that holds an offset.
func (p page) lineAt(offset int) int { return sort.SearchInts(p.lineEnds, offset+1) }

func (p page) lineStart(line int) int {
	if line == 0 {
		return 0
	}
	return p.lineEnds[line-1]
}

// squeeze drops all that editors and mail add to a block: white space, invisible
// characters and the marks of a quotation. It also undoes typographic dashes.
// Padding goes too, since mail ends a line that it has broken with the same sign.
func squeeze(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '>' || r == '=' || unicode.IsSpace(r):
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

// escapes are those of string literals, URLs, quoted-printable mail, HTML and a
// terminal's colours. None can occur in a sound block, so undoing them never harms one.
var escapes = regexp.MustCompile(`\\+(?:u[[:xdigit:]]{4}|[nrt/"]|$)|%[[:xdigit:]]{2}|=(?:3D|20|0[9AD]|C2|A0)|&#?\w{1,8};|<(?i:br) ?/?>|\x1b\[[0-9;]*[mK]`)

func unescape(line string) string {
	if !strings.ContainsAny(line, "\\%=&<\x1b") {
		return line
	}
	return escapes.ReplaceAllStringFunc(line, func(escape string) string {
		switch escape[0] {
		case '&':
			return html.UnescapeString(escape)
		case '%', '=':
			return string([]byte{byte(hexValue(escape[1:]))})
		case '<', '\x1b':
			return ""
		}
		switch name := strings.TrimLeft(escape, `\`); {
		case name == "/" || name == `"`:
			return name
		case strings.HasPrefix(name, "u"):
			return string(hexValue(name[1:]))
		}
		return ""
	})
}

func hexValue(digits string) rune {
	value, _ := strconv.ParseUint(digits, 16, 16) // The pattern lets only digits through.
	return rune(value)
}

func isBase64(r rune) bool {
	return 'A' <= r && r <= 'Z' || 'a' <= r && r <= 'z' || '0' <= r && r <= '9' || r == '+' || r == '/'
}

// decodings returns the armoured files that text may be the base64 of, in either
// alphabet. Other text may come first, so a group can start at any of four places.
func decodings(text string) (pages []page) {
	digits := strings.Map(func(r rune) rune {
		switch {
		case r == '-':
			return '+'
		case r == '_':
			return '/'
		case !isBase64(r):
			return -1
		}
		return r
	}, text)
	for start := range min(4, len(digits)) {
		decoded, _ := base64.RawStdEncoding.DecodeString(digits[start:]) // Only a last lone digit can fail.
		if text := strings.ReplaceAll(string(decoded), "\x00", ""); strings.Contains(text, "BEGIN") {
			pages = append(pages, newPage(text))
		}
	}
	return pages
}

package exchange

import (
	"bytes"
	"encoding/json"
	"strings"
	"unicode"
	"unicode/utf8"
)

// mend rewrites as JSON what people and other languages write in its place:
//
//   - single and curly quotes, and names and words without any;
//   - Python's tuples, True, False and None, and the ~ of PARI/GP's columns;
//   - a comma after the last item;
//   - comments, Markdown's fences, and unusual or invisible spaces.
//
// It judges nothing, and leaves the rest for encoding/json to refuse. The libraries
// for relaxed JSON read no Python, and build a tree of the whole file first.
//
// If stop is not negative, mend ends before the token that would make its result
// that long, and returns where that token stands in text.
func mend(text []byte, stop int) (mended []byte, at int) {
	mended = make([]byte, 0, len(text))
	for at < len(text) {
		before, size := len(mended), 1
		switch c := text[at]; c {
		case '[', '{', ',', ':', ' ', '\n':
			mended = append(mended, c)
		case '(':
			mended = append(mended, '[')
		case ']', '}':
			mended = append(dropLastComma(mended), c)
		case ')':
			mended = append(dropLastComma(mended), ']')
		default:
			mended, size = appendToken(mended, text[at:])
		}
		if stop >= 0 && len(mended) >= stop {
			return mended[:before], at
		}
		at += size
	}
	return mended, at
}

// dropLastComma blanks a comma that follows the last item. It keeps the length.
func dropLastComma(mended []byte) []byte {
	const spaces = " \n"
	if items, ok := bytes.CutSuffix(bytes.TrimRight(mended, spaces), []byte(",")); ok {
		if last := bytes.TrimRight(items, spaces); len(last) > 0 && !strings.ContainsRune("[{,", rune(last[len(last)-1])) {
			mended[len(items)] = ' '
		}
	}
	return mended
}

// appendToken mends the token that text starts with, and returns its size.
func appendToken(mended, text []byte) ([]byte, int) {
	if size := wordSize(text); size > 0 {
		return appendWord(mended, text[:size]), size
	}
	if size := commentSize(text); size > 0 {
		return append(mended, ' '), size
	}
	r, size := utf8.DecodeRune(text)
	switch {
	case quotesLike(r) != "":
		return appendString(mended, text)
	case unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || r == '~' || r == 0 || r == '\x1a': // DOS ends a file with the last.
		return append(mended, ' '), size
	}
	return append(mended, text[:size]...), size
}

// wordSize returns the size of the number or name that text starts with, if any.
func wordSize(text []byte) int {
	for i, c := range text {
		switch {
		case '0' <= c && c <= '9', 'a' <= c|0x20 && c|0x20 <= 'z', c == '_', c == '-':
		case c == '.' && i > 0, c == '+' && i > 1 && text[i-1]|0x20 == 'e':
		default:
			return i
		}
	}
	return len(text)
}

var constants = map[string]string{"True": "true", "False": "false", "None": "null"}

func appendWord(mended, word []byte) []byte {
	isDigits := !bytes.ContainsFunc(word, func(r rune) bool { return r < '0' || r > '9' })
	if isDigits && (word[0] != '0' || len(word) == 1) || json.Valid(word) {
		return append(mended, word...)
	}
	if constant, ok := constants[string(word)]; ok {
		return append(mended, constant...)
	}
	return append(append(append(mended, '"'), word...), '"')
}

// commentSize returns the size of the comment or fence that text starts with, if any.
func commentSize(text []byte) int {
	if bytes.HasPrefix(text, []byte("/*")) {
		if end := bytes.Index(text[2:], []byte("*/")); end >= 0 {
			return end + 4
		}
		return len(text)
	}
	for _, start := range []string{"//", "#", `\\`, "```"} {
		if bytes.HasPrefix(text, []byte(start)) {
			if end := bytes.IndexAny(text, "\r\n"); end >= 0 {
				return end
			}
			return len(text)
		}
	}
	return 0
}

// quotesLike returns the marks that can close what r opens, or "" if r is no quote.
func quotesLike(r rune) string {
	for _, marks := range []string{`"“”„«»`, `'‘’‚`} {
		if strings.ContainsRune(marks, r) {
			return marks
		}
	}
	return ""
}

// appendString mends the string that text starts with, and returns its size.
func appendString(mended, text []byte) ([]byte, int) {
	opening, start := utf8.DecodeRune(text)
	marks, endOfWord := quotesLike(opening), start+wordSize(text[start:])
	mended = append(mended, '"')
	for at := start; at < len(text); {
		r, size := utf8.DecodeRune(text[at:])
		rest := text[at+size:]
		// After a straight quote a curly one is text, unless it plainly ends a name.
		closes := r == opening || strings.ContainsRune(marks, r) &&
			(opening > unicode.MaxASCII || at == endOfWord && bytes.ContainsAny(rest[:min(len(rest), 1)], ":,]}"))
		switch {
		case closes:
			return append(mended, '"'), at + size
		case r == '"':
			mended = append(mended, `\"`...)
		case r == '\\' && bytes.HasPrefix(rest, []byte("'")):
			mended, size = append(mended, '\''), 2
		case r == '\\' && bytes.HasPrefix(rest, []byte("x")):
			mended, size = append(mended, `\u00`...), 2
		case r == '\\' && len(rest) > 0:
			mended, size = append(mended, '\\', rest[0]), 2
		default:
			mended = append(mended, text[at:at+size]...)
		}
		at += size
	}
	return mended, len(text)
}

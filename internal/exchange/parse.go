package exchange

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/ranksign/ranksign/internal/jsonvalue"
)

// MaxSize is the most bytes that a file of JSON may have. The largest key that
// export writes, with its trapdoor, has under half as many.
const MaxSize = 64 << 20

// Parse returns the one value in a file. It takes any Unicode encoding, and all the
// departures from JSON that [mend] lists. An error names the line, the column, the
// cause and, where one is known, the cure.
func Parse(file []byte) (jsonvalue.Value, error) {
	text, err := toUTF8(file)
	if err != nil {
		return jsonvalue.Value{}, err
	}
	v, err := parseText(text)
	// A Python or PARI/GP prompt shows the JSON that it made as a string, in quotes.
	if inner, notText := v.Text(); notText == nil && strings.HasPrefix(inner, "{") {
		return parseText([]byte(inner))
	}
	return v, err
}

// UnmarshalAll is [json.Unmarshal] for objects that stand one after another, or in
// a list, in a file of any kind that [Parse] takes.
func UnmarshalAll[T any](file []byte) (all []T, err error) {
	text, err := toUTF8(file)
	if err != nil {
		return nil, err
	}
	mended, _ := mend(text, -1)
	decoder := json.NewDecoder(bytes.NewReader(mended))
	for err == nil {
		objects := make([]T, 1)
		if decoder.More() && mended[decoder.InputOffset()] == '[' {
			err = decoder.Decode(&objects)
		} else {
			err = decoder.Decode(&objects[0])
		}
		if err == nil {
			all = append(all, objects...)
		}
	}
	_, isSyntax := errors.AsType[*json.SyntaxError](err)
	switch wrong, isWrong := errors.AsType[*json.UnmarshalTypeError](err); {
	case isWrong:
		kind, _, _ := strings.Cut(wrong.Value, " ") // What follows is the user's text, of any length.
		return nil, fmt.Errorf("object %d, field %q: this %s is not what ranksign writes there", len(all)+1, wrong.Field, kind)
	case isSyntax || errors.Is(err, io.ErrUnexpectedEOF):
		// A decoder's own offsets leave out the spaces between objects.
		start := int(decoder.InputOffset())
		_, cause := jsonvalue.New(mended[start:])
		return nil, explain(text, start, cause)
	case !errors.Is(err, io.EOF):
		return nil, err
	case all == nil:
		return nil, errEmpty
	}
	return all, nil
}

var errEmpty = errors.New("it holds no JSON")

func parseText(text []byte) (jsonvalue.Value, error) {
	if v, err := jsonvalue.New(text); err == nil {
		return v, nil
	}
	mended, _ := mend(text, -1)
	if len(bytes.TrimSpace(mended)) == 0 {
		return jsonvalue.Value{}, errEmpty
	}
	v, err := jsonvalue.New(mended)
	return v, explain(text, 0, err)
}

// toUTF8 tells the encoding by a byte-order mark, or else by the zero bytes of the
// first character, which is ASCII in any JSON.
func toUTF8(file []byte) ([]byte, error) {
	var found encoding.Encoding
	switch start := string(file[:min(len(file), 4)]); {
	case len(start) < 4:
		return file, nil
	case start[:2] == "\x00\x00":
		found = utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case start[2:] == "\x00\x00":
		found = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case start[0] == 0 || start[:2] == "\xfe\xff":
		found = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case start[1] == 0 || start[:2] == "\xff\xfe":
		found = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	default:
		return bytes.TrimPrefix(file, []byte("\ufeff")), nil
	}
	return found.NewDecoder().Bytes(file)
}

// explain words an error in the mended text from start on for the user, who knows
// only the original.
func explain(text []byte, start int, err error) error {
	syntax, isSyntax := errors.AsType[*json.SyntaxError](err)
	switch {
	case isSyntax && strings.Contains(err.Error(), "unexpected end"):
		return errors.New("the JSON ends before its last quote or bracket is closed; the file may be cut short")
	case !isSyntax:
		return err
	}
	mended, at := mend(text, start+int(syntax.Offset))
	at = min(at, len(text))
	line := 1 + bytes.Count(text[:at], []byte("\n"))
	column := 1 + utf8.RuneCount(text[bytes.LastIndexByte(text[:at], '\n')+1:at])
	found, _ := utf8.DecodeRune(text[at:])
	return fmt.Errorf("line %d, column %d: it is not JSON: %q cannot stand here; %s", line, column, found, cure(found, mended, syntax.Error()))
}

// cure guesses what was meant, from the character that cannot follow the text before it.
func cure(found rune, before []byte, complaint string) string {
	switch {
	case strings.Contains(complaint, "in string"):
		return "close the quotes before it, or write it as JSON escapes it"
	case strings.Contains(complaint, "max depth"):
		return "the brackets are nested too deeply"
	case strings.Contains(complaint, "after top-level") && (found == '{' || found == ','):
		return "the file must hold one object, so give each its own file, or pipe one line of it"
	case strings.Contains(complaint, "after top-level"):
		return "remove all that stands before and after the object in braces"
	case strings.Contains(complaint, "after object key") && !strings.Contains(complaint, "pair"):
		return "a colon must follow the name of a field"
	case found == ';':
		return "write a matrix as a list of rows, such as [[1, 2], [3, 4]]"
	case strings.ContainsRune("^*+(", found) && !bytes.HasSuffix(before, []byte("]")):
		return "no formula is evaluated, so write each number out, and an element as the list of its coefficients"
	case found == '.' || found == '…':
		return "the program that printed this may have left out a part"
	case strings.Contains(complaint, "after"):
		return "a comma or a closing bracket is missing before it"
	}
	return "a value is missing before it"
}

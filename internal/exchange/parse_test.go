package exchange

import (
	"bytes"
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func compact(text []byte) string {
	var out bytes.Buffer
	if err := json.Compact(&out, text); err != nil {
		return err.Error()
	}
	return out.String()
}

func TestParseTakesWhatIsUnambiguous(t *testing.T) {
	const want = `{"q":[1,[2]],"a":null,"b":true}`
	texts := []string{
		`{'q': (1, (2,)), 'a': None, 'b': True}`,
		`{"q": [1, [2, ], ], "a": null, "b": true,}`,
		`{“q”: [1, [2]], ‘a’: null, "b”: true}`,
		`{“q": [1, [2]], „a“: null, b: true}`,
		"// a comment\r{\"q\": [1, /* two */ [2]~], # it's\n\"a\":\u00a0null, \\\\ GP\n\u200b\"b\": true}\x1a",
		"\ufeff```json\n" + want + "\n```\n",
		`'` + want + `'`,
		string(must(json.Marshal(want))),
	}
	for _, e := range []encoding.Encoding{
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		texts = append(texts, must(e.NewEncoder().String(texts[2])))
	}
	for _, text := range texts {
		if v, err := Parse([]byte(text)); err != nil || compact(v.JSON()) != want {
			t.Errorf("%q: got %s and %v", text, v.JSON(), err)
		}
	}
}

func TestParseLeavesTextAlone(t *testing.T) {
	v, err := Parse([]byte(`['it\'s "(x,)" # None', "say “a”, b’s", 'Al’s \x41',]`))
	if want := `["it's \"(x,)\" # None","say “a”, b’s","Al’s \u0041"]`; err != nil || compact(v.JSON()) != want {
		t.Errorf("got %s and %v", v.JSON(), err)
	}
}

func TestParseNamesPlaceCauseAndCure(t *testing.T) {
	for text, want := range map[string]string{
		"{‘é’: None,\n ‘é’: [1 2]}": "line 2, column 10: it is not JSON: '2' cannot stand here; a comma or a closing bracket is missing",
		`{"q": 2^8}`:                "column 8: it is not JSON: '^' cannot stand here; no formula is evaluated",
		`{"h": [Mod(1, 7)]}`:        "column 11: it is not JSON: '(' cannot stand here; no formula",
		`{"h": [1, 2; 3, 4]}`:       "write a matrix as a list of rows",
		`{"h": [1, ..., 4]}`:        "may have left out a part",
		`{"h": [1,, 4]}`:            "column 10: it is not JSON: ',' cannot stand here; a value is missing",
		`{"h": [,]}`:                "a value is missing",
		`{"q" = 2}`:                 "a colon must follow",
		"{\"q: 2,\n}":               "close the quotes",
		"{\"q\": 2}\n{\"q\": 3}":    "line 2, column 1: it is not JSON: '{' cannot stand here; the file must hold one object",
		`key = {"q": 2}`:            "remove all that stands before and after",
		"{\"q\": \x1b[0m}":          `'\x1b' cannot stand here`,
		`{"q": [2`:                  "may be cut short",
		"// nothing":                "it holds no JSON",
	} {
		if _, err := Parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestUnmarshalAll(t *testing.T) {
	type shard struct{ Seed uint64 }
	want := []shard{{1<<64 - 1}, {2}}
	for _, text := range []string{"{\"seed\": 18446744073709551615}\r\n{'Seed': 2,}", ` [{"seed": 18446744073709551615}, {"seed": 2}] `} {
		if got, err := UnmarshalAll[shard]([]byte(text)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %v and %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		"{'seed': 1}\n{'seed': 1 2}": "line 2, column 12: it is not JSON: '2'",
		`{"seed": 1} {"seed": -1}`:   `object 2, field "Seed": this number is not`,
		`{"seed": 1} {"seed"`:        "cut short",
		" ":                          "it holds no JSON",
	} {
		if _, err := UnmarshalAll[shard]([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

// FuzzMend demands that standard JSON keeps its meaning, and that nothing panics.
func FuzzMend(f *testing.F) {
	f.Add([]byte(`{"q": [-1.5e+3, "a\\\"“", true, null]}`))
	f.Add([]byte(`{'q': (1,), “a”: None /* */}`))
	f.Fuzz(func(t *testing.T, text []byte) {
		_, _ = Parse(text)
		_, _ = UnmarshalAll[struct{ Q int }](text)
		if mended, _ := mend(text, -1); json.Valid(text) && compact(mended) != compact(text) {
			t.Errorf("became %s", mended)
		}
	})
}

// BenchmarkRefusal reads a file of the greatest size, with 33 million rows.
func BenchmarkRefusal(b *testing.B) {
	text := []byte(`{"q": 3, "n": 4, "d": 2, "t": 1, "c": 0, "public_matrix": [` + strings.Repeat("0,", 33e6) + "0]}")
	for b.Loop() {
		if _, err := Import(text); err == nil || !strings.Contains(err.Error(), "its length is 33000001") {
			b.Fatal(err)
		}
	}
}

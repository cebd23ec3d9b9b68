package study

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"strconv"
	"strings"
)

// A csvTable writes records as their JSON has them, so that a figure has one name in both: the
// field count within failed is the column failed_count. Each line ends with the seed.
type csvTable struct {
	out       *csv.Writer
	seed      uint64
	hasHeader bool
}

func newCSVTable(out io.Writer, seed uint64) *csvTable {
	return &csvTable{out: csv.NewWriter(out), seed: seed}
}

// addRecord writes a struct that holds no list, and has the same fields as the table's others.
func addRecord[T any](t *csvTable, record T) error {
	encoded, err := json.Marshal(record)
	if err != nil {
		return err
	}
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	decoder.UseNumber()
	var line csvLine
	if err := line.flatten(decoder, ""); err != nil {
		return err
	}
	line.add("seed", strconv.FormatUint(t.seed, 10))
	if t.hasHeader {
		return t.out.WriteAll([][]string{line.cells})
	}
	t.hasHeader = true
	return t.out.WriteAll([][]string{line.names, line.cells})
}

type csvLine struct{ names, cells []string }

func (l *csvLine) add(name, cell string) {
	l.names, l.cells = append(l.names, name), append(l.cells, cell)
}

// flatten adds the next value of the JSON. True and false become 1 and 0, and null an empty cell.
func (l *csvLine) flatten(decoder *json.Decoder, name string) error {
	token, err := decoder.Token()
	switch value := token.(type) {
	case json.Delim:
		for err == nil && decoder.More() {
			token, err = decoder.Token()
			if key, ok := token.(string); ok {
				err = l.flatten(decoder, strings.TrimPrefix(name+"_"+key, "_"))
			}
		}
		if err == nil {
			_, err = decoder.Token() // the closing brace
		}
	case json.Number:
		l.add(name, value.String())
	case string:
		l.add(name, value)
	case bool:
		l.add(name, map[bool]string{false: "0", true: "1"}[value])
	default:
		l.add(name, "")
	}
	return err
}

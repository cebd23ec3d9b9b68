// Primer prints the worked figures of docs/primer.md that `ranksign explain` does
// not. It uses the key and the signature of that command's defaults.
//
// RankSign is broken, and this program ends by forging a signature.
package main

import (
	"bytes"
	"fmt"
	"log"
	"strings"

	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/explain"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

func main() {
	text, err := figures()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
}

// A page holds the worked example, and the figures written so far.
type page struct {
	key    *textbook.PrivateKey
	secret textbook.Trapdoor
	signed textbook.Attempt
	text   strings.Builder
}

func figures() (string, error) {
	set, err := textbook.ParametersByName(explain.DefaultSet)
	if err != nil {
		return "", err
	}
	key, err := textbook.DeriveKey(set, paramset.KeySeed(explain.DefaultSeed))
	if err != nil {
		return "", err
	}
	attempts, err := key.Attempts(noRandomness(), []byte(explain.DefaultMessage), nil)
	if err != nil {
		return "", err
	}
	p := &page{key: key, secret: key.Trapdoor(), signed: attempts[len(attempts)-1]}
	for _, figure := range []func() error{p.arithmetic, p.support, p.bounds, p.decoding, p.solving, p.relations, p.secretRows, p.forgery} {
		if err := figure(); err != nil {
			return "", err
		}
		p.line("")
	}
	return p.text.String(), nil
}

// noRandomness makes a signature deterministic.
func noRandomness() *bytes.Reader { return bytes.NewReader(make([]byte, 32)) }

func (p *page) line(format string, args ...any) { fmt.Fprintf(&p.text, format+"\n", args...) }

// digits writes an element as its coefficients, the constant first.
func digits(x field.Element) string {
	return strings.NewReplacer("[", "", " ", "", "]", "").Replace(fmt.Sprint(x.Coefficients()))
}

func list(v field.Vector) string {
	var elements []string
	for _, x := range v.Elements() {
		elements = append(elements, digits(x))
	}
	return strings.Join(elements, " ")
}

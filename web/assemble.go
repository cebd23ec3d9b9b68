package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"io/fs"
	"regexp"
	"strings"
	"text/template"

	"github.com/ranksign/ranksign/internal/analysis"
	"github.com/ranksign/ranksign/internal/explain"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

//go:embed page
var sources embed.FS

var (
	importLine = regexp.MustCompile(`(?m)^import \{[^}]*\} from "\./([\w.]+)";\n`)
	// Inside a script or a style, HTML gives these a meaning.
	endsElement = regexp.MustCompile(`(?i)</script|</style|<!--`)
)

// contents fill in page/index.html. The template is plain text, since the page's
// security policy names the script and the style by the hash of their exact bytes.
type contents struct {
	Style, Script, Worker, Module, Licences, Primer string

	PaperSets          []paramset.Set
	PrimerSet, Message string
	Seed               uint64
	Guesses            float64 // the logarithm of the paper's count for a direct forgery of n16-q8
}

func assemble(engine *compiledEngine, primer string) ([]byte, error) {
	index, err := template.New("index.html").Funcs(template.FuncMap{"hash": policyHash}).ParseFS(sources, "page/index.html")
	if err != nil {
		return nil, err
	}
	c := contents{
		Module: compress(engine.module), Licences: engine.licences, PaperSets: paramset.Paper(),
		PrimerSet: explain.DefaultSet, Seed: explain.DefaultSeed, Message: explain.DefaultMessage, Primer: primer,
	}
	usual, err := textbook.ParametersByName("n16-q8")
	if err != nil {
		return nil, err
	}
	c.Guesses = analysis.PaperTrials(usual).DirectForgery
	if c.Style, err = join(sources, "style.css", "figures.css", "toy.css", "steps.css", "parts.css"); err != nil {
		return nil, err
	}
	if c.Script, err = join(sources, "main.js"); err != nil {
		return nil, err
	}
	if c.Worker, err = join(sources, "worker.js"); err != nil {
		return nil, err
	}
	c.Worker = engine.support + c.Worker
	if found := endsElement.FindString(c.Style + c.Script + c.Worker); found != "" {
		return nil, fmt.Errorf("a script or a style holds %q, so it cannot go inside the page", found)
	}
	var page bytes.Buffer
	err = index.Execute(&page, c)
	return page.Bytes(), err
}

// join returns files of the directory page as one text, with each import replaced
// by the file that it names, once. So all the scripts share one scope.
func join(files fs.FS, names ...string) (string, error) {
	var joined strings.Builder
	seen := map[string]bool{}
	var add func(name string) error
	add = func(name string) error {
		if seen[name] {
			return nil
		}
		seen[name] = true
		text, err := fs.ReadFile(files, "page/"+name)
		if err != nil {
			return err
		}
		// A browser hashes the text with its line ends made plain.
		text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
		for _, match := range importLine.FindAllSubmatch(text, -1) {
			if err := add(string(match[1])); err != nil {
				return err
			}
		}
		fmt.Fprintf(&joined, "\n/* %s */\n%s", name, importLine.ReplaceAll(text, nil))
		return nil
	}
	for _, name := range names {
		if err := add(name); err != nil {
			return "", err
		}
	}
	return joined.String(), nil
}

// compress returns gzip in base64, both of which a browser undoes by itself.
func compress(data []byte) string {
	// Nothing can fail: the level exists, and the writer is memory.
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	_, _ = w.Write(data)
	_ = w.Close()
	return base64.StdEncoding.EncodeToString(packed.Bytes())
}

func policyHash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

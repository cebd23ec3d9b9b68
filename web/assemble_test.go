package main

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"io"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
)

func TestJoinPutsEachImportFirstAndOnce(t *testing.T) {
	files := fstest.MapFS{
		"page/a.js": {Data: []byte("import { b } from \"./b.js\";\r\nimport { c } from \"./c.js\";\r\na();\r\n")},
		"page/b.js": {Data: []byte("import { c } from \"./c.js\";\nb();\n")},
		"page/c.js": {Data: []byte("c();\n")},
	}
	const want = "\n/* c.js */\nc();\n\n/* b.js */\nb();\n\n/* a.js */\na();\n"
	if got, err := join(files, "a.js"); got != want || err != nil {
		t.Errorf("join = %q, %v; want %q", got, err, want)
	}
	delete(files, "page/c.js")
	if _, err := join(files, "a.js"); err == nil || !strings.Contains(err.Error(), "c.js") {
		t.Errorf("a missing import gave %v", err)
	}
}

func TestPageCarriesTheModuleAndTheLicences(t *testing.T) {
	module := []byte("\x00asm and so on")
	page, err := assemble(&compiledEngine{module: module, licences: "Copyright <someone>"}, "")
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Contains(page, []byte("Copyright &lt;someone&gt;")) {
		t.Error("the page lacks the licences, as text")
	}
	found := regexp.MustCompile(`id="engine-module"[^>]*>([^<]*)<`).FindSubmatch(page)
	if found == nil {
		t.Fatal("the page has no module")
	}
	unpacked, err := gzip.NewReader(base64.NewDecoder(base64.StdEncoding, bytes.NewReader(found[1])))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(unpacked); !bytes.Equal(got, module) || err != nil {
		t.Errorf("the module is %q, %v", got, err)
	}
}

func TestScriptThatWouldEndItsElementIsRefused(t *testing.T) {
	if _, err := assemble(&compiledEngine{support: `"</SCRIPT>"`}, ""); err == nil || !strings.Contains(err.Error(), "</SCRIPT") {
		t.Errorf("assemble gave %v", err)
	}
}

func TestPrimerLosesItsLinksAndATopHeading(t *testing.T) {
	const want = "<h2>Title</h2>\n<p>See <code>a</code> page, &lt;b&gt;.</p>\n"
	if got, err := renderPrimer([]byte("# Title\n\nSee [`a` page](cli.md), \\<b>.\n")); got != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

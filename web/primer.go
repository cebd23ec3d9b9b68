package main

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// readPrimer returns docs/primer.md as HTML. The page travels alone, so a link
// to the primer must lead to a copy inside it.
func readPrimer() (string, error) {
	root, err := goForBrowser("list", "-m", "-f", "{{.Dir}}")
	if err != nil {
		return "", err
	}
	source, err := os.ReadFile(filepath.Join(root, "docs", "primer.md"))
	if err != nil {
		return "", err
	}
	return renderPrimer(source)
}

// renderPrimer puts the headings below the page's own, and keeps only the text of
// links, which would lead to files that the visitor may not have.
func renderPrimer(source []byte) (string, error) {
	// A cell's alignment would be a style, which the page's policy forbids.
	markdown := goldmark.New(goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignNone))))
	document := markdown.Parser().Parse(text.NewReader(source))
	var links []*ast.Link
	_ = ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) { // Only this function could fail it.
		if heading, ok := node.(*ast.Heading); ok && entering {
			heading.Level++
		}
		if link, ok := node.(*ast.Link); ok && entering {
			links = append(links, link)
		}
		return ast.WalkContinue, nil
	})
	for _, link := range links {
		parent := link.Parent()
		for link.HasChildren() {
			parent.InsertBefore(parent, link, link.FirstChild())
		}
		parent.RemoveChild(parent, link)
	}
	var html strings.Builder
	err := markdown.Renderer().Render(&html, source, document)
	return html.String(), err
}

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const enginePackage = "github.com/ranksign/ranksign/web/wasm"

// A compiledEngine is all that the page takes from the Go installation.
type compiledEngine struct {
	module   []byte // WebAssembly
	support  string // wasm_exec.js, which must come from the Go that compiled the module
	licences string
}

func compileEngine() (*compiledEngine, error) {
	work, err := os.MkdirTemp("", "ranksign-web")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(work) }()

	// With no path and no commit in the module, the same sources give the same page.
	path := filepath.Join(work, "engine.wasm")
	if _, err := goForBrowser("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", path, enginePackage); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	goRoot, err := goForBrowser("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	support, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	licences, err := readLicences(goRoot)
	return &compiledEngine{module, string(support), licences}, err
}

// readLicences returns those of all the code in the module. They ask to go with
// it, and the page travels alone.
func readLicences(goRoot string) (string, error) {
	list, err := goForBrowser("list", "-deps", "-f", "{{with .Module}}{{.Path}} {{.Dir}}{{end}}", enginePackage)
	if err != nil {
		return "", err
	}
	var all strings.Builder
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq("Go "+goRoot+"\n"+list, "\n"))) {
		name, directory, _ := strings.Cut(line, " ")
		text, err := os.ReadFile(filepath.Join(directory, "LICENSE"))
		if name == "Go" && os.IsNotExist(err) {
			// Linux distributions and Homebrew move this file out of the installation.
			text, err = []byte("Copyright 2009 The Go Authors. BSD licence: go.dev/LICENSE\n"), nil
		}
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&all, "==== %s\n\n%s\n", name, text)
	}
	return all.String(), nil
}

// goForBrowser runs the go command for WebAssembly, and returns what it prints.
func goForBrowser(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}

// Command web builds the page on which anyone can sign, look inside and break
// RankSign: one HTML file that holds the library, compiled to WebAssembly.
//
//	go run ./web -o ranksign.html
//
// It needs Go alone, and runs anywhere in a clone. See docs/web.md.
package main

import (
	"flag"
	"fmt"
	"os"
)

func main() {
	output := flag.String("o", "ranksign.html", "write the page to `FILE`")
	flag.Parse()
	if flag.NArg() > 0 {
		fmt.Fprintln(os.Stderr, "web: takes no arguments; name the page with -o FILE")
		os.Exit(2)
	}
	if err := writePage(*output); err != nil {
		fmt.Fprintln(os.Stderr, "web:", err)
		os.Exit(1)
	}
}

func writePage(path string) error {
	engine, err := compileEngine()
	if err != nil {
		return err
	}
	primer, err := readPrimer()
	if err != nil {
		return err
	}
	page, err := assemble(engine, primer)
	if err != nil {
		return err
	}
	if err := os.WriteFile(path, page, 0o666); err != nil {
		return err
	}
	fmt.Printf("wrote %s (%.2f MiB); open it in a browser\n", path, float64(len(page))/(1<<20))
	return nil
}

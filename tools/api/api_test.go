// Package api holds the tests of what the module shows to other programs.
package api

import (
	"flag"
	"fmt"
	"go/types"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

var update = flag.Bool("update", false, "rewrite api.txt")

// TestExportedAPI holds the public packages to their listing. A line that goes
// or changes there breaks the promise of compatibility.
func TestExportedAPI(t *testing.T) {
	const path = "../../api.txt"
	var got []string
	for _, p := range load(t, 0, "./...") {
		if p.Name != "main" && !strings.Contains(p.PkgPath, "/internal/") {
			got = append(got, listAPI(load(t, packages.NeedTypes, p.PkgPath)[0])...)
		}
	}
	if *update {
		if err := os.WriteFile(path, []byte(strings.Join(got, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	listing, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want := strings.Split(strings.TrimSpace(string(listing)), "\n")
	for _, line := range want {
		if !slices.Contains(got, line) {
			t.Errorf("removed or changed: %s", line)
		}
	}
	for _, line := range got {
		if !slices.Contains(want, line) {
			t.Errorf("not listed (run go test -C tools ./api -update): %s", line)
		}
	}
}

func load(t *testing.T, mode packages.LoadMode, pattern string) []*packages.Package {
	t.Helper()
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedFiles | mode, Dir: "../.."}, pattern)
	if err != nil || len(loaded) == 0 || packages.PrintErrors(loaded) > 0 {
		t.Fatalf("cannot load %s: %v", pattern, err)
	}
	// go test reuses a result until something that this process looked at changes.
	for _, p := range loaded {
		if _, err := os.ReadDir(p.Dir); err != nil {
			t.Fatal(err)
		}
	}
	return loaded
}

func listAPI(p *packages.Package) (lines []string) {
	qualify := func(other *types.Package) string {
		if other == p.Types {
			return ""
		}
		return other.Name()
	}
	add := func(format string, args ...any) {
		lines = append(lines, p.Types.Name()+": "+fmt.Sprintf(format, args...))
	}
	for _, name := range p.Types.Scope().Names() {
		object := p.Types.Scope().Lookup(name)
		if !object.Exported() {
			continue
		}
		switch object := object.(type) {
		case *types.Const:
			add("%s = %v", types.ObjectString(object, qualify), object.Val())
		case *types.TypeName:
			if fields, ok := object.Type().Underlying().(*types.Struct); ok {
				add("type %s struct, comparable: %v", name, types.Comparable(fields))
				for field := range fields.Fields() {
					if field.Exported() {
						add("type %s, %s", name, types.ObjectString(field, qualify))
					}
				}
			} else {
				add("%s", types.ObjectString(object, qualify))
			}
			for method := range types.NewMethodSet(types.NewPointer(object.Type())).Methods() {
				if method.Obj().Exported() {
					add("%s", types.ObjectString(method.Obj(), qualify))
				}
			}
		default:
			add("%s", types.ObjectString(object, qualify))
		}
	}
	return lines
}

// The root package's users must not pay for the command's dependencies.
func TestRootImportsOnlyTheStandardLibraryAndCPU(t *testing.T) {
	root := load(t, packages.NeedImports|packages.NeedDeps|packages.NeedModule, ".")
	for p := range packages.Postorder(root) {
		if p.Module != nil && !p.Module.Main && p.PkgPath != "golang.org/x/sys/cpu" {
			t.Errorf("imports %s", p.PkgPath)
		}
	}
}

package option

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestExpandWildcards(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("d[1]", 0o700); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"a.zip", "B.ZIP", "a.txt", "x[1].tgz", "x1.tgz", "-", "d[1]/c.zip"} {
		if err := os.WriteFile(name, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for args, want := range map[string]string{
		"*.zip":         "B.ZIP a.zip",
		"a.t?t - *.rar": "a.txt - *.rar",
		"x[1]* x[1]":    "x[1].tgz x[1]",
		"d[1]/*.zip":    "d[1]/c.zip",
		"*/c.zip":       "d[1]/c.zip",
		"?":             "./-",
	} {
		if got := expandWildcards(strings.Fields(args)); !slices.Equal(got, strings.Fields(filepath.FromSlash(want))) {
			t.Errorf("%s gives %q, want %s", args, got, want)
		}
	}
}

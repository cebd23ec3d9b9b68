package input

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestReadText(t *testing.T) {
	path := filepath.Join(t.TempDir(), "f")
	for _, file := range []string{"é\n", "\ufeffé\r\n", "\xff\xfe\xe9\x00\r\x00\n\x00", "\xfe\xff\x00\xe9\x00\n"} {
		if err := os.WriteFile(path, []byte(file), 0o600); err != nil {
			t.Fatal(err)
		}
		asString := func(text []byte) (string, error) { return string(text), nil }
		if got, err := ReadText(path, len(file), asString); got != "é\n" {
			t.Errorf("%q is read as %q, %v", file, got, err)
		}
		if _, err := ReadText(path, len(file)-1, asString); err == nil || !strings.HasPrefix(err.Error(), path+": the file is too large") {
			t.Errorf("over the limit: %v", err)
		}
	}
}

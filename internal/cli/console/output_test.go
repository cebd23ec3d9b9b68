package console

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/ranksign/ranksign/internal/pkgerr"
)

func TestEscape(t *testing.T) {
	for text, want := range map[string]string{
		`C:\dir\"naïve" 文件.txt`: `C:\dir\"naïve" 文件.txt`,
		"\x1b[2J\a":             `\x1b[2J\a`,
		"a\r\nb\tc":             `a\r\nb\tc`,
		"\u009b\x7f":            `\u009b\x7f`,
		"gpj.\u202eexe":         `gpj.\u202eexe`,
		"caf\xe9 \ufffd":        `caf\xe9 ` + "\ufffd",
		"می\u200cروم":           "می\u200cروم",
	} {
		if got := Escape(text); got != want {
			t.Errorf("Escape(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestPrintJSONEscapesControls(t *testing.T) {
	const text = "<é>\n\x1b\u009b\u202e\U000e0041"
	var out strings.Builder
	cmd := new(cobra.Command)
	cmd.SetOut(&out)
	if err := PrintJSON(cmd, text); err != nil {
		t.Fatal(err)
	}
	if want := `"<é>\n\u001b\u009b\u202e\udb40\udc41"` + "\n"; out.String() != want {
		t.Errorf("got %s, want %s", out.String(), want)
	}
	var decoded string
	if err := json.Unmarshal([]byte(out.String()), &decoded); err != nil || decoded != text {
		t.Errorf("decoded to %q, %v", decoded, err)
	}
}

func TestReport(t *testing.T) {
	cause := errors.New("bad\x1b")
	for _, test := range []struct {
		err    error
		status int
		output string
	}{
		{nil, 0, ""},
		{SilentExit(1), 1, ""},
		{pkgerr.Wrap("hybrid", cause), 2, "ranksign: error: bad\\x1b\n"},
		{WithHint(Rejected(cause), "try %d", 7), 1, "ranksign: error: bad\\x1b\nranksign: hint: try 7\n"},
		{Rejected(fmt.Errorf("x: %w", context.Canceled)), 2, "ranksign: error: interrupted\n"},
	} {
		var out strings.Builder
		if status := Report(&out, test.err); status != test.status || out.String() != test.output {
			t.Errorf("Report(%v) = %d, %q; want %d, %q", test.err, status, out.String(), test.status, test.output)
		}
	}
}

// Package console is how commands speak: messages, tables, JSON, and errors with
// their hints and exit statuses. It escapes all text that came from outside.
package console

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/spf13/cobra"
	"golang.org/x/text/unicode/norm"
)

// PrintMessage prints one escaped line of the given kind, such as "warning".
func PrintMessage(stderr io.Writer, kind, text string) {
	_, _ = fmt.Fprintf(stderr, "ranksign: %s: %s\n", kind, Escape(text)) // there is nowhere left to complain
}

// Warnf prints one line of warning on standard error.
func Warnf(cmd *cobra.Command, format string, args ...any) {
	PrintMessage(cmd.ErrOrStderr(), "warning", fmt.Sprintf(format, args...))
}

// Notef prints one line on standard error about something that may surprise.
func Notef(cmd *cobra.Command, format string, args ...any) {
	PrintMessage(cmd.ErrOrStderr(), "note", fmt.Sprintf(format, args...))
}

// isInert reports whether a terminal shows r without acting on it. The two
// joiners are invisible, but Persian, Indic scripts and emoji need them.
func isInert(r rune) bool {
	return unicode.IsGraphic(r) || r == '\u200c' || r == '\u200d'
}

// Escape makes text from a file or a user safe to print: control characters,
// direction overrides and invalid UTF-8 are spelled as in Go source.
func Escape(text string) string {
	var b strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if isInert(r) && (r != utf8.RuneError || size > 1) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(strconv.Quote(text[:size]), `"`))
		}
		text = text[size:]
	}
	return b.String()
}

// PrintJSON prints value as one line of JSON on standard output.
func PrintJSON[T any](cmd *cobra.Command, value T) error {
	var encoded, line strings.Builder
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	// encoding/json lets C1 controls and direction overrides through.
	for _, r := range encoded.String() {
		if isInert(r) || r == '\n' {
			line.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&line, `\u%04x`, unit)
		}
	}
	cmd.Print(line.String())
	return nil
}

// IsSameText allows for file systems and keyboards that compose accents differently.
func IsSameText(a, b string) bool { return norm.NFC.String(a) == norm.NFC.String(b) }

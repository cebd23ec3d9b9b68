package fileformat

import (
	"encoding/base64"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	beginMark = "-BEGIN"
	endMark   = "-END"
)

// A block is the text from one of our BEGIN lines to its END line.
type block struct {
	holds     Type
	protected bool // an age file
	label     string
	ended     bool

	firstLine int      // the number of the line on which lines start
	lines     []string // of base64, if the block is sound
	commented bool     // whether it stands in a comment
	encoded   bool     // whether the file was the base64 of the block
}

// blocks returns our blocks on a page, and passes over all other text.
func (p page) blocks() (blocks []block) {
	before, rest, _ := strings.Cut(p.text, beginMark)
	next := len(before)
	for part := range strings.SplitSeq(rest, beginMark) {
		begin := next
		next += len(beginMark) + len(part)
		label, afterLabel, _ := strings.Cut(part, "-")
		b := block{holds: typeOfLabel(label), label: label, protected: label == squeeze(ageLabel)}
		if b.holds == "" {
			continue
		}
		var body string
		if body, _, b.ended = strings.Cut(afterLabel, endMark+label+"-"); b.ended {
			start := next - len(afterLabel) - 1 // the label's first dash
			b.take(p, begin, start, start+1+len(body))
		}
		blocks = append(blocks, b)
	}
	return blocks
}

// take fills in the lines from start to end, for a BEGIN mark at begin.
func (b *block) take(p page, begin, start, end int) {
	first, last := p.lineAt(start), p.lineAt(end)
	b.firstLine = first + 1
	for i := first; i <= last; i++ {
		b.lines = append(b.lines, p.text[max(start, p.lineStart(i)):min(end, p.lineEnds[i])])
	}
	beforeBegin := p.text[p.lineStart(p.lineAt(begin)):begin]
	b.commented = commentMark.MatchString(beforeBegin)
	if len(b.lines) > 2 && b.dropMargins(beforeBegin) {
		b.commented = true
	}
	for i, line := range b.lines {
		b.lines[i] = strings.Trim(line, "-") // the marks' own dashes, or those of an SQL comment
	}
}

// commentMark matches what starts a comment before a BEGIN mark, which has four
// more dashes of its own.
var commentMark = regexp.MustCompile(`^(?:[#;%]|//|-{6})`)

// dropMargins drops what a comment or a string literal puts on every line. The
// BEGIN and END lines show what that is, even if it looks like base64, as // does.
// It reports whether there was a left margin.
func (b *block) dropMargins(beforeBegin string) (hasLeft bool) {
	last := len(b.lines) - 1
	left, right := strings.TrimRight(b.lines[last], "-"), strings.TrimLeft(b.lines[0], "-")
	hasLeft = left != "" && strings.HasSuffix(strings.TrimRight(beforeBegin, "-"), left)
	hasRight := strings.ContainsFunc(right, isStray)
	for _, line := range b.lines[1:last] {
		hasLeft = hasLeft && (line == "" || strings.HasPrefix(line, left))
		hasRight = hasRight && (line == "" || strings.HasSuffix(line, right))
	}
	for i := range b.lines {
		if hasLeft && i > 0 {
			b.lines[i] = strings.TrimPrefix(b.lines[i], left)
		}
		if hasRight && i < last {
			b.lines[i] = strings.TrimSuffix(b.lines[i], right)
		}
	}
	return hasLeft
}

func isStray(r rune) bool { return !isBase64(r) }

func (b block) base64() string { return strings.Join(b.lines, "") }

func (b block) decode() ([]byte, error) {
	version := strings.TrimPrefix(b.label, squeeze(b.holds.unversionedLabel()))
	if !b.protected && version != strconv.Itoa(Version) {
		return nil, fmt.Errorf("unknown format version %.20q: this ranksign reads version %d, so a newer one may be needed", version, Version)
	}
	if !b.ended {
		return nil, fmt.Errorf("the %s is truncated: it has no END line to match its BEGIN line", b.holds)
	}
	for i, line := range b.lines {
		if at := strings.IndexFunc(line, isStray); at >= 0 {
			return nil, fmt.Errorf("the %s is damaged: %s has %s, which is not valid base64", b.holds, b.place(i), nameOfFirst(line[at:]))
		}
	}
	body, err := base64.RawStdEncoding.Strict().DecodeString(b.base64())
	if err != nil {
		return nil, fmt.Errorf("the %s is damaged or truncated: it is not valid base64, as if a character were missing or added", b.holds)
	}
	return body, nil
}

// place says where the block's line of index i is.
func (b block) place(i int) string {
	if b.encoded {
		return fmt.Sprintf("line %d of the decoded file", b.firstLine+i)
	}
	return fmt.Sprintf("line %d", b.firstLine+i)
}

// nameOfFirst names the first character of text, with its code if that helps to
// tell it from one that looks the same.
func nameOfFirst(text string) string {
	switch r, _ := utf8.DecodeRuneInString(text); {
	case r == utf8.RuneError:
		return "a stray byte outside ASCII"
	case r >= utf8.RuneSelf:
		return fmt.Sprintf("the stray character %q (%[1]U)", r)
	default:
		return fmt.Sprintf("the stray character %q", r)
	}
}

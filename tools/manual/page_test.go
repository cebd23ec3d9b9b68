package manual

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A command is a line that a page shows, for a reader to type.
type command struct {
	line   int
	text   string
	output *regexp.Regexp // nil if the page shows none, as in a block of sh
	shown  string
}

// commandsOf returns the "$ " lines of a page's console blocks, and the lines of
// its sh blocks that run ranksign.
func commandsOf(page string) (commands []command) {
	var language string
	lines := strings.Split(page, "\n")
	for i := 0; i < len(lines); i++ {
		if name, isFence := strings.CutPrefix(lines[i], "```"); isFence {
			language = name
			continue
		}
		text, hasPrompt := strings.CutPrefix(lines[i], "$ ")
		if (language != "console" || !hasPrompt) && (language != "sh" || !runsRankSign.MatchString(text)) {
			continue
		}
		c := command{line: i + 1, text: text}
		for ; strings.HasSuffix(c.text, `\`) || strings.HasSuffix(c.text, "|"); i++ {
			c.text += "\n" + lines[i+1]
		}
		if hasPrompt {
			end := i + 1 + slices.IndexFunc(lines[i+1:], func(line string) bool {
				return strings.HasPrefix(line, "$ ") || strings.HasPrefix(line, "```")
			})
			c.shown, c.output = strings.Join(lines[i+1:end], "\n"), patternOf(lines[i+1:end])
		}
		commands = append(commands, c)
	}
	return commands
}

var runsRankSign = regexp.MustCompile(`^[^#]*(?:^|[ '"(])ranksign `)

// patternOf matches the lines shown. An ellipsis stands for any lines if it is
// alone, and otherwise for any text within its line. Empty lines at either end do not count.
func patternOf(shown []string) *regexp.Regexp {
	var pattern strings.Builder
	for line := range strings.Lines(strings.Trim(strings.Join(shown, "\n"), "\n")) {
		line = strings.TrimRight(line, " \n")
		if strings.TrimSpace(line) == "..." {
			pattern.WriteString(`(?:.*\n)*`)
		} else {
			pattern.WriteString(strings.ReplaceAll(regexp.QuoteMeta(line), `\.\.\.`, `.*`) + ` *\n`)
		}
	}
	return regexp.MustCompile(`^\n*` + pattern.String() + `\n*$`)
}

func TestOutputMustBeTheOneShown(t *testing.T) {
	commands := commandsOf("ranksign a\n```console\n$ b\none ... s\n...\nlast\n$ c\n```\n```sh\ngo build ./cmd/ranksign\nx |\\\n y\nranksign d \\\n e\n```\n")
	if len(commands) != 3 || commands[2].text != "ranksign d \\\n e" || commands[2].output != nil {
		t.Fatalf("got %+v", commands)
	}
	for output, want := range map[string]bool{
		"one 5 s\nlast\n": true, "\none  s\n1\n2\nlast\n": true,
		"one 5 s\n": false, "one\n5 s\nlast\n": false, "more\none 5 s\nlast\n": false, "one 5 s\nlast\nmore\n": false,
	} {
		if commands[0].output.MatchString(output) != want {
			t.Errorf("a match with %q should be %v", output, want)
		}
	}
	if commands[1].output.MatchString("something\n") {
		t.Error("a command that is shown as silent may print")
	}
}

package manual

import (
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

var (
	link        = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	punctuation = regexp.MustCompile(`[^\pL\d -]`)
)

func hasAnchor(page, anchor string) bool {
	for _, title := range heading.FindAllStringSubmatch(page, -1) {
		if strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(title[1]), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}

func TestLinksLeadSomewhere(t *testing.T) {
	all := pages(t)
	for name, text := range all {
		for _, found := range link.FindAllStringSubmatch(text, -1) {
			target := name
			if found[1] != "" {
				target = path.Join(path.Dir(name), found[1])
			}
			if _, err := os.Stat(root + "/" + target); err != nil || found[2] != "" && !hasAnchor(all[target], found[2]) {
				t.Errorf("%s: %s leads nowhere", name, found[0][1:])
			}
		}
	}
}

// A manual that people finish must be short. To add to it, cut something.
func TestManualHasAtMostTwentyThousandWords(t *testing.T) {
	words := 0
	for name, text := range pages(t) {
		if path.Dir(name) == "docs" {
			words += len(strings.Fields(text))
		}
	}
	if words > 20000 {
		t.Errorf("it has %d", words)
	}
}

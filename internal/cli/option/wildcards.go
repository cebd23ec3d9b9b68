package option

import (
	"path/filepath"
	"runtime"
	"strings"
	"unicode"

	"github.com/ranksign/ranksign/internal/cli/input"
)

// ExpandWildcards does on Windows what its shells leave to each program: it puts
// the files that match in place of an argument with * or ?. Elsewhere the shell
// has done so, and what it left is meant as it stands.
func ExpandWildcards(args ...string) []string {
	if runtime.GOOS != "windows" {
		return args
	}
	return expandWildcards(args)
}

func expandWildcards(args []string) (paths []string) {
	for _, arg := range args {
		var matches []string
		if volume := filepath.VolumeName(arg); strings.ContainsAny(arg[len(volume):], "*?") {
			matches, _ = filepath.Glob(volume + patternOf(arg[len(volume):])) // patternOf is never malformed.
		}
		if len(matches) == 0 {
			paths = append(paths, arg) // for the error that names it
		}
		for _, match := range matches {
			if match == input.StdioPath {
				match = "." + string(filepath.Separator) + match
			}
			paths = append(paths, match)
		}
	}
	return paths
}

// patternOf translates for [filepath.Glob]. On Windows a bracket is an ordinary
// character, and letters match in either case.
func patternOf(path string) string {
	var pattern strings.Builder
	for path != "" {
		end := 1 + strings.IndexAny(path[:len(path)-1]+"/", `/\`)
		hasWildcard := strings.ContainsAny(path[:end], "*?[")
		for _, r := range path[:end] {
			if lower, upper := unicode.ToLower(r), unicode.ToUpper(r); r == '[' || hasWildcard && lower != upper {
				pattern.WriteString(string([]rune{'[', lower, upper, ']'}))
			} else {
				pattern.WriteRune(r)
			}
		}
		path = path[end:]
	}
	return pattern.String()
}

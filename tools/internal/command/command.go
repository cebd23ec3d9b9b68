// Package command builds and runs the ranksign command of this checkout, to time it whole.
package command

import (
	"bytes"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
)

// A Program is the path of the command.
type Program string

// Build builds the command in the root of the repository, where Git ignores it.
func Build() (Program, error) {
	root, err := output(exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/ranksign/ranksign"))
	if err != nil {
		return "", err
	}
	dir := string(bytes.TrimSpace(root))
	_, err = output(exec.Command("go", "build", "-C", dir, "./cmd/ranksign"))
	return Program(filepath.Join(dir, "ranksign")), err
}

// Run returns the output of a command line that is given some input, and the process, which has ended.
func (p Program) Run(line string, input []byte) ([]byte, *exec.Cmd, error) {
	cmd := exec.Command(string(p), strings.Fields(line)...)
	cmd.Stdin = bytes.NewReader(input)
	text, err := output(cmd)
	return text, cmd, err
}

func output(cmd *exec.Cmd) ([]byte, error) {
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	text, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%v: %w: %s", cmd, err, bytes.TrimSpace(stderr.Bytes()))
	}
	return text, err
}

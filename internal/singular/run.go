package singular

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ranksign/ranksign/algebra/field"
)

const program = "Singular"

var (
	errMissing = errors.New("the program Singular is not on the PATH: 'apt install singular' or 'brew install singular' gets it")
	// ErrMemory says that Singular ran out of the memory that it was allowed.
	ErrMemory = errors.New("the memory for Singular ran out")
)

// CheckInstalled returns an error that says how to get Singular, if it is missing.
func CheckInstalled() error {
	if _, err := exec.LookPath(program); err != nil {
		return errMissing
	}
	return nil
}

// Run runs the script of a [System] over f, and returns the solutions that it
// prints. Singular is ended when the context is done. On Linux it also ends if this
// process is killed, and is held to about maxMemory bytes.
func Run(ctx context.Context, f *field.Field, script string, maxMemory int64) ([][]field.Scalar, error) {
	if err := CheckInstalled(); err != nil {
		return nil, err
	}
	var output bytes.Buffer
	cmd := exec.CommandContext(ctx, program, "--quiet", "--no-rc", "--no-tty", "--no-warn", "--no-shell", "--no-stdlib", "--cntrlc=q")
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = strings.NewReader(script), &output, &output, time.Second
	err := runConfined(cmd, maxMemory)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case strings.Contains(output.String(), "no more memory"):
		return nil, ErrMemory
	case err != nil:
		return nil, fmt.Errorf("running Singular: %w: %.200q", err, output.String())
	}
	return parse(f, output.String())
}

// parse takes no line on trust, since Singular goes on after an error and exits with 0.
func parse(f *field.Field, output string) (solutions [][]field.Scalar, _ error) {
	for line := range strings.Lines(output) {
		words := strings.Fields(line)
		if len(words) == 0 || words[0] == "//" {
			continue
		} else if words[0] == "done" {
			return solutions, nil
		}
		solution, ok := make([]field.Scalar, len(words)-1), words[0] == "solution"
		for i := 0; ok && i < len(solution); i++ {
			solution[i], ok = parseScalar(f, words[i+1])
		}
		if !ok {
			return nil, fmt.Errorf("running Singular: it printed %.200q", strings.TrimSpace(line))
		}
		solutions = append(solutions, solution)
	}
	return nil, errors.New("running Singular: it stopped before the end of its script")
}

var monomial = regexp.MustCompile(`^([+-]?)(?:(?:(\d{1,10})\*)?(a)(?:\^(\d{1,2}))?|(\d{1,10}))`)

// parseScalar reads a number such as -3, or a polynomial such as (2*a^3-a+1).
func parseScalar(f *field.Field, text string) (sum field.Scalar, ok bool) {
	p := f.Characteristic()
	orOne := func(digits string) uint64 {
		if n, err := strconv.ParseUint(digits, 10, 64); err == nil {
			return n
		}
		return 1
	}
	for text = strings.Trim(text, "()"); text != ""; {
		parts := monomial.FindStringSubmatch(text)
		if parts == nil || parts[3] != "" && f.Degree() == 1 {
			return 0, false
		}
		term := field.Scalar(orOne(parts[2]+parts[5]) % p)
		if parts[3] != "" {
			term = f.Mul(term, f.Pow(field.Scalar(p), orOne(parts[4])))
		}
		if parts[1] == "-" {
			term = f.Neg(term)
		}
		sum, text = f.Add(sum, term), text[len(parts[0]):]
	}
	return sum, true
}

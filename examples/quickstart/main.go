// Quickstart makes a RankSign key, signs a file, verifies it, and shows that a
// changed copy is rejected. It writes nothing to disk.
//
// RankSign is broken: anyone can forge these signatures. To protect a file, use
// the ranksign command or package hybrid.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/ranksign/ranksign"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: quickstart FILE")
		os.Exit(2)
	}
	report, err := demonstrate(os.Args[1])
	if err != nil {
		fmt.Fprintf(os.Stderr, "quickstart: %q\n", err)
		os.Exit(2)
	}
	fmt.Fprintln(os.Stderr, "warning: pure RankSign is broken; anyone can forge its signatures")
	fmt.Print(report)
}

func demonstrate(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close() //nolint:errcheck // It is only read.

	params, err := ranksign.ParametersByName("n16-q8")
	if err != nil {
		return "", err
	}
	key, err := ranksign.GenerateKey(params)
	if err != nil {
		return "", err
	}
	signature, err := key.SignReader(nil, file, nil)
	if err != nil {
		return "", err
	}

	verifyWith := func(appended string) error {
		if _, err := file.Seek(0, io.SeekStart); err != nil {
			return err
		}
		return ranksign.VerifyReader(key.PublicKey(), io.MultiReader(file, strings.NewReader(appended)), signature, nil)
	}
	if err := verifyWith(""); err != nil {
		return "", err
	}
	rejection := verifyWith("!")
	if !errors.Is(rejection, ranksign.ErrInvalidSignature) {
		return "", errors.Join(errors.New("a changed copy was not rejected"), rejection)
	}
	return fmt.Sprintf(`made a %v key: the public key has %d bytes
signed %q: the signature has %d bytes
verified the file
rejected a copy with one more byte: %v
`, params, params.PublicKeySize(), path, len(signature), rejection), nil
}

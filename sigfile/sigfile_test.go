package sigfile_test

import (
	"bytes"
	"encoding/pem"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/ranksign/ranksign/sigfile"
)

var allowPure = &sigfile.ParseOptions{AllowPure: true}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errorOf[T any](_ T, err error) error { return err }

func message() io.Reader { return bytes.NewReader(read("message.txt")) }

func TestPureKeysMustBeAskedFor(t *testing.T) {
	for call, err := range map[string]error{
		"ParsePublicKey":  errorOf(sigfile.ParsePublicKey(read("pure.pub"))),
		"ParseKeyRing":    errorOf(sigfile.ParseKeyRing(append(read("hybrid.pub"), read("pure.pub")...), nil)),
		"ParsePrivateKey": errorOf(sigfile.ParsePrivateKey(read("pure.key"), "", new(sigfile.ParseOptions))),
	} {
		if !errors.Is(err, sigfile.ErrPureKey) {
			t.Errorf("%s: %v", call, err)
		}
	}
	if s := must(must(sigfile.ParseKeyRing(read("pure.pub"), allowPure)).VerifyFile(message(), read("pure-full.rsig"))); !s.Signer.IsPure() {
		t.Error("the key is not known for pure")
	}
}

func TestOnlyTheSignedContentVerifies(t *testing.T) {
	key, signature := must(sigfile.ParsePublicKey(read("hybrid.pub"))), read("hybrid-full.rsig")
	broken := errors.New("broken")
	for what, test := range map[string]struct {
		content   io.Reader
		signature []byte
		want      error
	}{
		"no content":     {strings.NewReader(""), signature, sigfile.ErrInvalidSignature},
		"more content":   {io.MultiReader(message(), strings.NewReader("x")), signature, sigfile.ErrInvalidSignature},
		"a failing read": {io.MultiReader(message(), iotest.ErrReader(broken)), signature, broken},
		"a wrapped EOF":  {io.MultiReader(message(), iotest.ErrReader(fmt.Errorf("%w: %w", broken, io.EOF))), signature, broken},
		"another key":    {iotest.ErrReader(broken), read("pure-full.rsig"), sigfile.ErrInvalidSignature},
	} {
		if s, err := key.VerifyFile(test.content, test.signature); s != nil || !errors.Is(err, test.want) {
			t.Errorf("%s gives %v, %v", what, s, err)
		}
	}
	_, err := key.VerifyFile(message(), read("custom-stdin.rsig"))
	if unknown, ok := errors.AsType[*sigfile.UnknownKeyError](err); !ok || unknown.ID != must(sigfile.ParsePublicKey(read("custom.pub"))).ID() {
		t.Errorf("another key gives %v", err)
	}
}

func TestMissingArgumentsAreErrors(t *testing.T) {
	key, signature := must(sigfile.ParsePrivateKey(read("hybrid.key"), "", nil)), read("hybrid-full.rsig")
	for i, err := range []error{
		errorOf(new(sigfile.PublicKey).VerifyFile(message(), signature)),
		errorOf(new(sigfile.PrivateKey).PublicKey().VerifyFile(message(), signature)),
		errorOf(sigfile.KeyRing{}.VerifyFile(message(), signature)),
		errorOf(key.PublicKey().VerifyFile(nil, signature)),
		errorOf(key.PublicKey().VerifyFile(message(), nil)),
		errorOf(new(sigfile.PrivateKey).SignFile(message(), nil)),
		errorOf(key.SignFile(nil, nil)),
		errorOf(sigfile.ParsePublicKey(nil)),
	} {
		if err == nil || errors.Is(err, sigfile.ErrInvalidSignature) {
			t.Errorf("call %d gives %v", i, err)
		}
	}
	if none := new(sigfile.PublicKey); none.ID() != "" || none.IsPure() {
		t.Error("a zero key has content")
	}
	if _, err := sigfile.ParsePrivateKey(read("hybrid-protected.key"), "", nil); !errors.Is(err, sigfile.ErrWrongPassphrase) {
		t.Errorf("no passphrase gives %v", err)
	}
}

func TestSignOptions(t *testing.T) {
	key := must(sigfile.ParsePrivateKey(read("hybrid.key"), "", nil))
	for opts, want := range map[sigfile.SignOptions]time.Time{
		{Name: "f", Comment: "c", Time: time.Unix(1_700_000_000, 5)}: time.Unix(1_700_000_000, 0),
		{Time: time.Unix(7, 0), Deterministic: true, Compact: true}:  time.Unix(7, 0),
		{Time: time.Unix(1, 0)}: time.Unix(1, 0),
		{Time: time.Unix(0, 5)}: {},
		{Deterministic: true}:   {},
	} {
		first, second := must(key.SignFile(message(), &opts)), must(key.SignFile(message(), &opts))
		s := must(key.PublicKey().VerifyFile(message(), first))
		if bytes.Equal(first, second) != opts.Deterministic || s.Name != opts.Name || s.Comment != opts.Comment || !s.Time.Equal(want) {
			t.Errorf("%+v gives %+v", opts, s)
		}
	}
	before := time.Now().Truncate(time.Second)
	if s := must(key.PublicKey().VerifyFile(message(), must(key.SignFile(message(), nil)))); s.Time.Before(before) || s.Time.After(time.Now()) {
		t.Errorf("the present is signed as %v", s.Time)
	}
}

// A growingFile is appended to when its reader has reached the end.
type growingFile struct{ *os.File }

func (f growingFile) Read(p []byte) (int, error) {
	n, err := f.File.Read(p)
	if err != nil {
		must(f.WriteString("more"))
	}
	return n, err
}

func TestAChangingFileIsNotSigned(t *testing.T) {
	f := must(os.Create(filepath.Join(t.TempDir(), "f")))
	defer f.Close() //nolint:errcheck // Nothing in it matters.
	signature, err := must(sigfile.ParsePrivateKey(read("hybrid.key"), "", nil)).SignFile(growingFile{f}, nil)
	if signature != nil || err == nil || !strings.Contains(err.Error(), "changed") {
		t.Errorf("got %v", err)
	}
}

func TestPrintingShowsNoSeed(t *testing.T) {
	block, _ := pem.Decode(read("hybrid.key"))
	seed := block.Bytes[len(block.Bytes)-32:]
	key := must(sigfile.ParsePrivateKey(read("hybrid.key"), "", nil))
	for _, verb := range []string{"%v", "%+v", "%#v", "%s", "%d", "%x"} {
		printed := fmt.Sprintf(verb+verb, key, *key)
		for _, form := range []string{"%d", "%x", "%s"} {
			if strings.Contains(printed, strings.Trim(fmt.Sprintf(form, seed), "[]")) {
				t.Errorf("%s prints the seed", verb)
			}
		}
	}
}

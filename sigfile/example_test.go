package sigfile_test

import (
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/ranksign/ranksign/sigfile"
)

// read returns one of the sample files. A real program would embed its public key.
func read(name string) []byte {
	text, err := os.ReadFile("../testdata/v1/" + name)
	if err != nil {
		log.Fatal(err)
	}
	return text
}

// An updater checks a download, and that it is the file that it asked for.
func Example() {
	key, err := sigfile.ParsePublicKey(read("hybrid.pub"))
	if err != nil {
		log.Fatal(err)
	}
	download, err := os.Open("../testdata/v1/message.txt")
	if err != nil {
		log.Fatal(err)
	}
	statement, err := key.VerifyFile(download, read("hybrid-full.rsig"))
	_ = download.Close()
	if err != nil {
		log.Fatal(err)
	}
	if statement.Name != "message.txt" {
		log.Fatalf("this is the signature of %q", statement.Name)
	}
	fmt.Printf("signed on %s with the comment %q\n", statement.Time.Format("2 January 2006"), statement.Comment)
	// Output: signed on 21 December 2026 with the comment "format version 1 ✓"
}

func ExamplePrivateKey_SignFile() {
	key, err := sigfile.ParsePrivateKey(read("hybrid-protected.key"), "correct horse café", nil)
	if err != nil {
		log.Fatal(err)
	}
	signature, err := key.SignFile(strings.NewReader("the release"), &sigfile.SignOptions{Name: "app-1.2.tgz"})
	if err != nil {
		log.Fatal(err)
	}
	for _, content := range []string{"the release", "something else"} {
		_, err := key.PublicKey().VerifyFile(strings.NewReader(content), signature)
		fmt.Println(errors.Is(err, sigfile.ErrInvalidSignature), err)
	}
	// Output:
	// false <nil>
	// true its content is not what was signed
}

// While one key replaces another, a program trusts both.
func ExampleKeyRing() {
	ring, err := sigfile.ParseKeyRing(append(read("custom.pub"), read("hybrid.pub")...), nil)
	if err != nil {
		log.Fatal(err)
	}
	statement, err := ring.VerifyFile(strings.NewReader(string(read("message.txt"))), read("hybrid-compact.rsig"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("signed by", statement.Signer.ID())
	// Output: signed by 82cc82f49655bc4407e647f728f5cff8
}

// A pure key protects nothing, so it has to be asked for.
func ExampleParseOptions() {
	_, err := sigfile.ParsePublicKey(read("pure.pub"))
	fmt.Println(err)
	ring, err := sigfile.ParseKeyRing(read("pure.pub"), &sigfile.ParseOptions{AllowPure: true})
	fmt.Println(len(ring), err)
	// Output:
	// it is a pure RankSign key, whose signatures anyone can forge
	// 1 <nil>
}

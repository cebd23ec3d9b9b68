package fileformat

import (
	"fmt"
	"strings"
	"testing"
)

func TestMayHoldPrivateKey(t *testing.T) {
	key := string(fixture("hybrid.key"))
	bodyLines := func(file string) string { return strings.Join(strings.Split(file, "\n")[1:3], " ") }
	for text, want := range map[string]bool{
		key[:len(key)/2]:                         true,
		bodyLines(key):                           true,
		bodyLines(string(fixture("pure.key"))):   true,
		bodyLines(string(fixture("hybrid.pub"))): false,
		string(fixture("pure-full.rsig")):        false,
		"-----BEGIN OPENSSH PRIVATE KEY-----\n" + strings.Repeat("A", 70): true,
		"no file starts with -----BEGIN PRIVATE KEY----- now":             false,
	} {
		if MayHoldPrivateKey(text) != want {
			t.Errorf("%.60q: want %v", text, want)
		}
	}
}

func TestWhatASignatureMayReplace(t *testing.T) {
	signature, key := string(fixture("pure-full.rsig")), string(fixture("pure.key"))
	const never, ifNamed, always = 0, 1, 2
	for file, want := range map[string]int{
		"":              always,
		signature:       always,
		signature[:100]: always,
		strings.Replace(signature, "AAAA", "A*", 2): always,
		inJSON(signature):   always,
		inBase64(signature): always,

		signature[:12]:             ifNamed,
		signature[50:]:             ifNamed,
		"\x00\x00\x00":             ifNamed,
		"Dear Bob,\n" + signature:  ifNamed,
		signature + "Yours, Alice": ifNamed,

		"some notes":                            never,
		key:                                     never,
		inBase64(key):                           never,
		key[5:] + signature:                     never,
		key[40:] + signature:                    never,
		signature + key:                         never,
		signature + inBase64(key):               never,
		signature + string(fixture("pure.pub")): never,
		signature + string(fixture("pure-compact.rsig")):  never,
		signature + "-----BEGIN OPENSSH PRIVATE KEY-----": never,
	} {
		named, unnamed := TypeSignature.IsAll("f.rsig", []byte(file)), TypeSignature.IsAll("f", []byte(file))
		if named != (want >= ifNamed) || unnamed != (want == always) {
			t.Errorf("%.50q of %d bytes: %v as f.rsig, %v as f", file, len(file), named, unnamed)
		}
	}
}

func TestListsOfKeys(t *testing.T) {
	first, second := string(fixture("hybrid.pub")), string(fixture("pure.pub"))
	for way, save := range savedAs {
		if keys, err := ParsePublicKeys([]byte(save(first + second + first))); len(keys) != 2 || string(keys[1].Marshal()) != second {
			t.Errorf("%s: %d keys, %v", way, len(keys), err)
		}
	}
	var manySets strings.Builder
	for e := range maxSetsInFile + 1 {
		manySets.Write(testKey(Pure, fmt.Sprintf("n4-q%d-d2-t1-c1", e+1)).Public.Marshal())
	}
	for file, want := range map[string]string{
		first + second[:100]:                                 "key 2 of 2: the public key is truncated",
		first + inMargins("# ", "")(second):                  "the key at line 62 is in a comment",
		first + inMargins("-- ", "")(second):                 "the key at line 62 is in a comment",
		first + "# " + strings.ReplaceAll(second, "\n", " "): "the key at line 62 is in a comment",
		manySets.String():                                    "more than 16 parameter sets",
	} {
		wantError(t, errorOf(ParsePublicKeys([]byte(file))), want)
	}
}

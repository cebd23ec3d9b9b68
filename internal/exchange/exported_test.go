package exchange

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/algebra/gabidulin"
	"github.com/ranksign/ranksign/algebra/lrpc"
	"github.com/ranksign/ranksign/algebra/rank"
	"github.com/ranksign/ranksign/algebra/solve"
	"github.com/ranksign/ranksign/attack"
	"github.com/ranksign/ranksign/circlsign"
	"github.com/ranksign/ranksign/hybrid"
	"github.com/ranksign/ranksign/sigfile"
	"github.com/ranksign/ranksign/textbook"
)

// A specimen points to a value of one type, and to one into which its JSON is read.
// A secret has no such place, and must refuse both ways.
type specimen struct{ value, into reflect.Value }

func over[T any](value, into T) specimen {
	return specimen{reflect.ValueOf(&value), reflect.ValueOf(&into)}
}
func plain[T any](value T) specimen  { return over(value, *new(T)) }
func secret[T any](value T) specimen { return specimen{value: reflect.ValueOf(&value)} }

func specimens() []specimen {
	source, seed := rand.NewPCG(1, 2), make([]byte, ranksign.SeedSize)
	f := must(field.NewWithModulus(9, []field.Scalar{2, 2, 1}))
	k := must(f.Extend(9))
	v, a := k.RandomVector(4, source), k.RandomMatrix(4, 4, source)
	noV, noA, noS := k.ZeroVector(0), k.ZeroMatrix(0, 0), rank.Support(k.ZeroVector(0))
	space := rank.Support(v)

	p := must(ranksign.ParametersByName("n16-q8"))
	pure, both := must(ranksign.NewPrivateKey(p, seed)), must(hybrid.NewPrivateKey(p, seed))
	file := must(sigfile.ParsePrivateKey(must(os.ReadFile("../../testdata/v1/hybrid.key")), "", nil))
	study := keyOf("n8-gf7-d2-t1-c1")
	signature, noSignature := textbook.Signature{Salt: [16]byte{1}, Error: v}, textbook.Signature{Error: noV}

	return []specimen{
		plain(*f), plain(*k), plain(field.Scalar(7)), over(v.At(0), k.Zero()), over(v, noV), over(a, noA),
		over(f.RandomMatrix(4, 4, source), f.ZeroMatrix(0, 0)),
		over(space, noS), plain(rank.Dimensions{Q: big.NewInt(9), M: 9, N: 4, K: 2}),
		plain(*must(lrpc.Random(k, 8, 4, 2, source))),
		over(lrpc.Decoding{S: space, E: space, FE: space, Error: v}, lrpc.Decoding{S: noS, E: noS, FE: noS, Error: noV}),
		plain(*must(gabidulin.New(v, 2))), over(gabidulin.NewPolynomial(v), gabidulin.NewPolynomial(noV)),
		plain(solve.Problem{Generator: a, Received: k.ZeroVector(4), Rank: 2}),
		over(solve.Answer{Error: v, Method: solve.Linear}, solve.Answer{Error: noV}), plain(solve.Linear), plain(solve.Options{Method: solve.Linear}),
		plain(solve.Step{Method: solve.Linear, Rank: 2}),
		plain(*p), plain(*pure.PublicKey()), secret(*pure), plain(ranksign.Options{Context: "x"}),
		plain(*both.PublicKey()), secret(*both),
		plain(*file.PublicKey()), secret(*file), plain(sigfile.KeyRing{file.PublicKey()}), plain(sigfile.ParseOptions{AllowPure: true}),
		plain(sigfile.SignOptions{Name: "x"}), plain(sigfile.Statement{Signer: file.PublicKey()}), plain(sigfile.UnknownKeyError{ID: "x"}),
		plain(study.PublicKey().Parameters()), plain(*study.PublicKey()), secret(*study), plain(textbook.RejectedDimE), over(signature, noSignature),
		over(textbook.Trapdoor{F: v, H: a, R: a, A: a, P: f.Identity(2)}, textbook.Trapdoor{F: noV, H: noA, R: noA, A: noA, P: f.Identity(0)}),
		over(textbook.Attempt{Syndrome: v, S: space, Signature: signature}, textbook.Attempt{Syndrome: noV, S: noS, Signature: noSignature}),
	}
}

// exportedTypes lists those of every public package, as reflect names them.
func exportedTypes(t *testing.T) (names []string) {
	err := filepath.WalkDir("../..", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && slices.Contains([]string{"internal", "tools", "web", "testdata", ".git"}, entry.Name()):
			return fs.SkipDir
		case filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go"):
			return nil
		}
		file := must(parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution))
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.TypeSpec); ok && spec.Name.IsExported() && !spec.Assign.IsValid() && file.Name.Name != "main" {
				names = append(names, file.Name.Name+"."+spec.Name.Name)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func TestEveryExportedTypeMarshalsOrRefuses(t *testing.T) {
	var covered []string
	for _, s := range specimens() {
		name := s.value.Type().Elem().String()
		covered = append(covered, name)
		text, err := json.Marshal(s.value.Interface())
		byValue, errByValue := json.Marshal(s.value.Elem().Interface())
		zero := reflect.New(s.value.Type().Elem())
		if !s.into.IsValid() {
			if err == nil || errByValue == nil || json.Unmarshal([]byte("{}"), zero.Interface()) == nil {
				t.Errorf("%s is a secret, but does not refuse JSON", name)
			}
			continue
		}
		if err != nil || !bytes.Equal(text, byValue) || bytes.Contains(text, []byte("{}")) {
			t.Errorf("%s: got %s and %v by pointer, and %s and %v by value", name, text, err, byValue, errByValue)
		}
		if err := json.Unmarshal(text, s.into.Interface()); err != nil || !isSame(s.into, s.value) {
			t.Errorf("%s: did not come back from %s: %v", name, text, err)
		}
		if json.Unmarshal(text, zero.Interface()) == nil && !isSame(zero, s.value) {
			t.Errorf("%s: a zero value took %s without an error, but differs", name, text)
		}
		if text, err := json.Marshal(reflect.Zero(zero.Type().Elem()).Interface()); err != nil || string(text) == "{}" && s.value.Elem().Type().Field(0).PkgPath != "" {
			t.Errorf("%s: the zero value gives %s and %v", name, text, err)
		}
	}
	exported := exportedTypes(t)
	slices.Sort(covered)
	if slices.Sort(exported); !slices.Equal(covered, exported) {
		t.Errorf("each exported type needs a specimen: there are\n%v\nfor\n%v", covered, exported)
	}
}

// isSame compares by an Equal method where there is one, and otherwise by the JSON.
func isSame(a, b reflect.Value) bool {
	if equal := a.MethodByName("Equal"); equal.IsValid() {
		if equal.Type().In(0).Kind() == reflect.Struct {
			b = b.Elem()
		}
		return equal.Call([]reflect.Value{b})[0].Bool()
	}
	return bytes.Equal(must(json.Marshal(a.Interface())), must(json.Marshal(b.Interface())))
}

func TestValuesBehindInterfacesMarshalOrRefuse(t *testing.T) {
	p := must(ranksign.ParametersByName("n16-q8"))
	scheme := circlsign.Hybrid(p)
	public, private := scheme.DeriveKey(make([]byte, ranksign.SeedSize))
	var name string
	var encoding []byte
	if json.Unmarshal(must(json.Marshal(scheme)), &name) != nil || circlsign.ByName(name) != scheme {
		t.Errorf("the scheme came back as %q", name)
	}
	if json.Unmarshal(must(json.Marshal(public)), &encoding) != nil || !must(scheme.UnmarshalBinaryPublicKey(encoding)).Equal(public) {
		t.Error("the public key did not come back")
	}
	if _, err := json.Marshal(private); err == nil {
		t.Error("a private key marshals")
	}
	if _, err := json.Marshal(must(attack.RecoverKey(must(ranksign.GenerateKey(p)).PublicKey()))); err == nil {
		t.Error("a recovered key marshals")
	}
}

func TestUnmarshalLeavesSharedValuesAlone(t *testing.T) {
	p, other := must(ranksign.ParametersByName("n16-q8")), must(ranksign.ParametersByName("n27-q6"))
	f := must(field.New(7))
	for _, err := range []error{
		json.Unmarshal(must(json.Marshal(other)), p),
		json.Unmarshal(must(json.Marshal(must(ranksign.GenerateKey(p)).PublicKey())), must(ranksign.GenerateKey(p)).PublicKey()),
		json.Unmarshal(must(json.Marshal(keyOf("n16-q8").PublicKey())), keyOf("n4-gf7-d2-t1-c1").PublicKey()),
		json.Unmarshal([]byte(`{"q": 5}`), f),
		json.Unmarshal(must(json.Marshal(must(f.Extend(2)))), must(f.Extend(3))),
	} {
		if err == nil || !strings.Contains(err.Error(), "never change") {
			t.Errorf("got %v", err)
		}
	}
}

// Each method of the algebra is called with a zero value as its receiver, or as one
// argument. It may answer, but a panic must say what is wrong.
func TestZeroValuesPanicClearly(t *testing.T) {
	sound := map[reflect.Type]reflect.Value{
		reflect.TypeFor[rand.Source](): reflect.ValueOf(rand.NewPCG(1, 2)),
		reflect.TypeFor[*big.Int]():    reflect.ValueOf(big.NewInt(2)),
	}
	var opaque []reflect.Type
	for _, s := range specimens() {
		if of := s.value.Type().Elem(); strings.Contains(of.PkgPath(), "/algebra/") && of.Kind() == reflect.Struct && !of.Field(0).IsExported() {
			sound[of], sound[s.value.Type()] = s.value.Elem(), s.value
			opaque = append(opaque, of)
		}
	}
	for _, of := range opaque {
		for method := range reflect.PointerTo(of).Methods() {
			for zeroAt := range method.Type.NumIn() {
				if message, ok := callWithZero(method, zeroAt, sound); !ok {
					t.Errorf("%v.%s, with a zero value in place %d: %s", of, method.Name, zeroAt, message)
				}
			}
		}
	}
}

func callWithZero(method reflect.Method, zeroAt int, sound map[reflect.Type]reflect.Value) (message string, ok bool) {
	var arguments []reflect.Value
	for of := range method.Type.Ins() {
		if method.Type.IsVariadic() && len(arguments) == method.Type.NumIn()-1 {
			of = of.Elem()
		}
		argument, isSound := sound[of]
		switch {
		case len(arguments) == zeroAt && (!isSound || of.Kind() == reflect.Interface || of == reflect.TypeFor[*big.Int]()):
			return "", true // It is no value of the algebra.
		case len(arguments) == zeroAt && of.Kind() == reflect.Pointer:
			argument = reflect.New(of.Elem())
		case len(arguments) == zeroAt || !isSound:
			argument = reflect.Zero(of)
		}
		arguments = append(arguments, argument)
	}
	defer func() {
		if cause := recover(); cause != nil {
			message = fmt.Sprint(cause)
			ok = strings.Contains(message, "a zero ")
		}
	}()
	method.Func.Call(arguments)
	return "", true
}

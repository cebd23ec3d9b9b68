package engine

import (
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"math/bits"
	"strconv"
	"strings"

	"github.com/ranksign/ranksign"
	"github.com/ranksign/ranksign/algebra/field"
	"github.com/ranksign/ranksign/internal/paramset"
	"github.com/ranksign/ranksign/textbook"
)

// Limits in bytes. The largest request that the page makes holds a public key.
const (
	maxMessageSize = 1000
	maxRequestSize = 1 << 16
)

// A request holds the inputs of every job. A visitor may have typed any of them.
type request struct {
	Job       string   `json:"job"`
	Set       string   `json:"set"`
	Seed      seed     `json:"seed"`
	Message   string   `json:"message"`
	Target    target   `json:"target"`
	PublicKey hexBytes `json:"public_key"`
	Signature hexBytes `json:"signature"`

	Vector [][]field.Scalar `json:"vector"` // of the toy, and what to do with it
	Move   string           `json:"move"`

	Letter string `json:"letter"` // of the set, and its new value
	Value  string `json:"value"`
}

func parseRequest(encoded []byte) (*request, error) {
	if len(encoded) > maxRequestSize {
		return nil, fmt.Errorf("the input has more than %d bytes", maxRequestSize)
	}
	var r request
	if err := json.Unmarshal(encoded, &r); err != nil {
		return nil, err
	}
	if len(r.Message) > maxMessageSize {
		return nil, fmt.Errorf("the message has %d bytes, and this page takes at most %d", len(r.Message), maxMessageSize)
	}
	return &r, nil
}

// studySet returns the request's set, if its keys are no larger than the paper's
// largest. That bounds the time and the memory of every job.
func (r *request) studySet() (textbook.Parameters, error) {
	p, err := textbook.ParametersByName(r.Set)
	if err == nil && !fitsPage(paramset.Set(p)) {
		err = fmt.Errorf("the set %v is too large for this page, which stops at the size of the paper's largest keys; "+
			"the ranksign command takes it", p)
	}
	return p, err
}

// formatSet is studySet for a job that needs keys and signatures as bytes.
func (r *request) formatSet() (*ranksign.Parameters, error) {
	if _, err := r.studySet(); err != nil {
		return nil, err
	}
	return ranksign.ParametersByName(r.Set)
}

func fitsPage(s paramset.Set) bool {
	scalars := func(s paramset.Set) int { return s.A() * s.Length() * s.M() }
	size := func(s paramset.Set) int { return scalars(s) * bits.Len64(s.Q-1) }
	mostScalars, mostSize := 0, 0
	for _, paper := range paramset.Paper() {
		mostScalars, mostSize = max(mostScalars, scalars(paper)), max(mostSize, size(paper))
	}
	return scalars(s) <= mostScalars && size(s) <= mostSize
}

// A seed is text in JSON, since JavaScript would round the number.
type seed uint64

func (s *seed) UnmarshalText(text []byte) error {
	n, err := strconv.ParseUint(strings.TrimSpace(string(text)), 10, 64)
	if err != nil {
		return errors.New("the seed must be a whole number from 0 to 18446744073709551615")
	}
	*s = seed(n)
	return nil
}

// hexBytes are hexadecimal in JSON.
type hexBytes []byte

func (b hexBytes) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, b), nil }

func (b *hexBytes) UnmarshalText(text []byte) (err error) {
	*b, err = hex.AppendDecode(nil, text)
	return err
}

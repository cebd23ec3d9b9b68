// Package engine does all the mathematics of the web page. A request and its
// replies are JSON, whose types are repeated for the script in web/page/types.js.
// Nothing here knows of a browser, so it is tested like any other package.
package engine

import (
	"encoding/json"
	"fmt"

	"github.com/ranksign/ranksign/internal/pkgerr"
)

// An Engine answers requests, one at a time. The zero value is ready to use.
type Engine struct {
	broken *brokenKey // the last one, so that a forgery need not repeat the attack
}

// A reply has one field set. Any number with Progress come before the last.
type reply struct {
	Progress *attackStep     `json:"progress,omitempty"`
	Result   json.RawMessage `json:"result,omitempty"`
	Error    string          `json:"error,omitempty"`
}

// Answer does the job that a request names, and passes each reply to send. No
// result depends on an earlier request, so the page may replace an engine at any time.
func (e *Engine) Answer(encoded []byte, send func([]byte)) {
	post := func(r reply) {
		text, err := json.Marshal(r)
		if err != nil {
			text, _ = json.Marshal(reply{Error: err.Error()}) // A string always encodes.
		}
		send(text)
	}
	result, err := e.do(encoded, func(step attackStep) { post(reply{Progress: &step}) })
	if err != nil {
		post(reply{Error: pkgerr.Cause(err).Error()})
		return
	}
	post(reply{Result: result})
}

func (e *Engine) do(encoded []byte, onStep func(attackStep)) (json.RawMessage, error) {
	r, err := parseRequest(encoded)
	if err != nil {
		return nil, err
	}
	switch r.Job {
	case "play":
		return encode(play(r))
	case "identify":
		return encode(identify(r))
	case "explain":
		return encode(teach(r))
	case "sign":
		return encode(sign(r))
	case "verify":
		return encode(verify(r))
	case "publish":
		return encode(publish(r))
	case "attack":
		return encode(e.attack(r, onStep))
	case "forge":
		return encode(e.forge(r))
	case "analyze":
		return encode(analyze(r))
	case "adjust":
		return encode(adjust(r))
	}
	return nil, fmt.Errorf("unknown job %.20q", r.Job)
}

// encode keeps the jobs' results, which are all of different types, apart from their errors.
func encode[T any](result T, err error) (json.RawMessage, error) {
	if err != nil {
		return nil, err
	}
	return json.Marshal(result)
}

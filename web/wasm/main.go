//go:build js && wasm

// Command wasm is the engine as the page's worker sees it: one function,
// answer(request, send), whose request and replies are JSON text.
package main

import (
	"syscall/js"

	"github.com/ranksign/ranksign/web/internal/engine"
)

func main() {
	var e engine.Engine
	js.Global().Set("answer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		e.Answer([]byte(args[0].String()), func(reply []byte) { args[1].Invoke(string(reply)) })
		return nil
	}))
	select {} // The function lives only as long as main does.
}

package browsertest

import (
	"context"
	"encoding/hex"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience only keeps a broken page from hanging the tests. No test is timed.
const patience = time.Minute

// A tab is the page as a visitor has it. Each action waits for the work that it starts.
type tab struct {
	testing.TB
	ctx context.Context
}

// open loads the page afresh, with the given text after the # of its address.
func open(tb testing.TB, fragment string) *tab {
	tb.Helper()
	return openIn(browser, tb, fragment)
}

func openIn(browser context.Context, tb testing.TB, fragment string) *tab {
	tb.Helper()
	ctx, stopListening := context.WithCancel(browser)
	tb.Cleanup(stopListening)
	p := &tab{tb, ctx}
	p.do(chromedp.Navigate("about:blank")) // Otherwise only the # would change, and nothing load.
	p.forbidConsoleAndNetwork()
	p.do(chromedp.EmulateViewport(1280, 720), chromedp.Navigate(pageAddress+"#"+fragment))
	p.settle()
	return p
}

func (p *tab) forbidConsoleAndNetwork() {
	var mu sync.Mutex
	var faults []string
	err := chromedp.Listen(p.ctx, func(event any) {
		if fault := faultOf(event); fault != "" {
			mu.Lock()
			defer mu.Unlock()
			faults = append(faults, fault)
		}
	})
	if err != nil {
		p.Fatal(err)
	}
	p.Cleanup(func() {
		mu.Lock()
		defer mu.Unlock()
		for _, fault := range faults {
			p.Error(fault)
		}
	})
}

func faultOf(event any) string {
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		return "exception: " + (&chromedp.ExceptionError{ExceptionDetails: e.ExceptionDetails}).Error()
	case *runtime.EventConsoleAPICalled:
		return fmt.Sprintf("a call of console.%s", e.Type)
	case *log.EventEntryAdded: // The worker's console and the security policy report here.
		return "console: " + e.Entry.Text
	case *network.EventRequestWillBeSent:
		if to := e.Request.URL; to != pageAddress && !strings.HasPrefix(to, "blob:") && !strings.HasPrefix(to, "data:") {
			return "a request for " + to
		}
	}
	return ""
}

func result[T any](p *tab, action chromedp.Action[T]) T {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	value, err := chromedp.Run(ctx, action)
	if err != nil {
		p.Fatal(err)
	}
	return value
}

func evaluate[T any](p *tab, expression string) T {
	p.Helper()
	return result(p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

func (p *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	result(p, chromedp.Steps(actions...))
}

func (p *tab) waitUntil(condition string) {
	p.Helper()
	for start := time.Now(); !evaluate[bool](p, "Boolean("+condition+")"); time.Sleep(10 * time.Millisecond) {
		if time.Since(start) > patience {
			p.Fatalf("it never came true that %s", condition)
		}
	}
}

func (p *tab) settle() {
	p.Helper()
	p.waitUntil(element("main[aria-busy=false]"))
}

// follow does something that changes the address, which the page learns a moment later.
func (p *tab) follow(action chromedp.Action[chromedp.Void]) {
	p.Helper()
	evaluate[chromedp.Void](p, `window.moved = false; addEventListener("hashchange", () => window.moved = true, {once: true})`)
	p.do(action)
	p.waitUntil("window.moved")
	p.settle()
}

// visit changes the address without loading the page again.
func (p *tab) visit(fragment string) {
	p.Helper()
	p.follow(chromedp.Evaluate[chromedp.Void](fmt.Sprintf("location.hash = %q", fragment)))
}

func (p *tab) click(selector string) {
	p.Helper()
	p.do(chromedp.Click(chromedp.CSS(selector)))
	p.settle()
}

func (p *tab) press(keys ...string) {
	p.Helper()
	for _, key := range keys {
		p.do(chromedp.KeyEvent(key))
		p.settle()
	}
}

// fill replaces the text of a box, as pasting does.
func (p *tab) fill(selector, text string) {
	p.Helper()
	evaluate[chromedp.Void](p, fmt.Sprintf("%[1]s.focus(); %[1]s.select()", element(selector)))
	if _, err := chromedp.Call(p.ctx, input.InsertText, input.InsertTextParams{Text: text}); err != nil {
		p.Fatal(err)
	}
	p.settle()
}

// choose picks an option of a list.
func (p *tab) choose(selector, value string) {
	p.Helper()
	evaluate[bool](p, fmt.Sprintf(`%[1]s.value = %q; %[1]s.dispatchEvent(new Event("input", {bubbles: true}))`, element(selector), value))
	p.settle()
}

func element(selector string) string { return fmt.Sprintf("document.querySelector(%q)", selector) }

// texts returns what a visitor can read in each element that matches.
func (p *tab) texts(selector string) []string {
	p.Helper()
	return evaluate[[]string](p, fmt.Sprintf(`[...document.querySelectorAll(%q)].filter((e) => e.checkVisibility())
		.map((e) => (e.innerText ?? e.textContent).replace(/\s+/g, " ").trim())`, selector))
}

func (p *tab) value(selector string) string {
	p.Helper()
	return evaluate[string](p, element(selector)+".value")
}

// bytes reads hexadecimal from the elements that match.
func (p *tab) bytes(selector string) []byte {
	p.Helper()
	decoded, err := hex.DecodeString(strings.Join(p.texts(selector), ""))
	if err != nil || len(decoded) == 0 {
		p.Fatalf("%s shows no bytes: %v", selector, err)
	}
	return decoded
}

func (p *tab) expect(selector string, phrases ...string) {
	p.Helper()
	shown := strings.Join(p.texts(selector), " ")
	for _, phrase := range phrases {
		if !strings.Contains(shown, phrase) {
			p.Errorf("%s shows %q, which lacks %q", selector, shown, phrase)
		}
	}
}

func (p *tab) expectNo(selector string) {
	p.Helper()
	if shown := p.texts(selector); len(shown) > 0 {
		p.Errorf("%s is shown: %q", selector, shown)
	}
}

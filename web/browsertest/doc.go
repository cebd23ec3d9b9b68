// Package browsertest builds the web page and uses it in Chromium, from a file://
// address. It is a module of its own, so that no other code depends on a browser.
//
//	go test -C web/browsertest
//
// Every test also fails on any message in the console, and on any request to a host.
package browsertest

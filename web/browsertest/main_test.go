package browsertest

import (
	"context"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
)

// All tests share one build of the page, and one tab, since a new window is slow to open.
var (
	pageAddress string
	browser     context.Context
)

func TestMain(m *testing.M) {
	if err := buildAndRun(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func buildAndRun(m *testing.M) error {
	work, err := os.MkdirTemp("", "ranksign-page")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()

	path := filepath.Join(work, "ranksign.html")
	if output, err := exec.Command("go", "run", "-C", "../..", "./web", "-o", path).CombinedOutput(); err != nil {
		return fmt.Errorf("building the page: %w\n%s", err, output)
	}
	pageAddress = (&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()

	var quit context.CancelFunc
	if browser, quit, err = startBrowser(); err != nil {
		return err
	}
	defer quit()
	m.Run()
	return nil
}

func startBrowser() (context.Context, context.CancelFunc, error) {
	ctx, quit := chromedp.NewContext(context.Background())
	if err := chromedp.Do(ctx); err != nil {
		quit()
		return nil, nil, fmt.Errorf("these tests need Chromium or Chrome: %w", err)
	}
	return ctx, quit, nil
}

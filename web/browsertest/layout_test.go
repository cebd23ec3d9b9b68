package browsertest

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

var screenshots = flag.String("screenshots", "", "save a picture of every scene in `DIRECTORY`, in light and dark")

// A scene is an address, and what to click there.
var scenes = []struct {
	name, fragment string
	clicks         []string
}{
	{"start", "part=steps", nil},
	{"masking", "part=steps&step=6", nil},
	{"rejection", "part=steps&set=n4-gf7-d2-t1-c1&step=7", nil},
	{"spaces", "part=steps&set=n4-gf7-d2-t1-c1&step=12", nil},
	{"large-key", "part=steps&set=n16-q40&step=7", nil},
	{"sign", "part=sign", []string{"#change-byte"}},
	{"target", "part=break", nil},
	{"forgery", "part=break&seed=2", []string{"#attack", "#forger button"}},
	{"random", "part=break&target=random", []string{"#attack"}},
	{"hybrid", "part=break&target=hybrid", []string{"#attack", "#forger button"}},
	{"parameters", "part=parameters", nil},
	{"large-q", "part=parameters&set=n16-q40", nil},
	{"far-bounds", "part=parameters&set=n64-gf3-d2-t20-c0", nil},
	{"invalid-set", "part=parameters&set=n18-q8-d2-t2-c2", nil},
	{"bad-address", "part=sign&set=n17&colour=red", nil},
}

func TestNothingIsWiderThanTheWindow(t *testing.T) {
	const overflow = `Math.max(...[...document.querySelectorAll("html, header, main, footer")].map((e) => e.scrollWidth - e.clientWidth))`
	p := open(t, "")
	for _, scene := range scenes {
		p.visit(scene.fragment)
		for _, selector := range scene.clicks {
			p.click(selector)
		}
		for _, width := range []int64{360, 900, 1200} {
			p.do(chromedp.EmulateViewport(width, 900))
			if excess := evaluate[int](p, overflow); excess > 0 {
				t.Errorf("%s is %d pixels too wide for %d", scene.name, excess, width)
			}
			if *screenshots != "" {
				p.photograph(fmt.Sprint(scene.name, "-", width))
			}
		}
	}
}

func TestTextStandsOutInLightAndDark(t *testing.T) {
	// A colour's brightness is the mean of its red, green and blue, out of 255.
	const brightness = `((colour) => colour.match(/\d+/g).slice(0, 3).reduce((sum, x) => sum + x / 3, 0))`
	p := open(t, "")
	for scheme, sign := range map[string]float64{"light": 1, "dark": -1} {
		p.prefer(scheme)
		paper := evaluate[float64](p, brightness+"(getComputedStyle(document.documentElement).backgroundColor)")
		ink := evaluate[float64](p, brightness+"(getComputedStyle(document.body).color)")
		if sign*(paper-ink) < 150 {
			t.Errorf("in %s, the background has brightness %.0f and the text %.0f", scheme, paper, ink)
		}
	}
}

func (p *tab) prefer(scheme string) {
	p.Helper()
	media := emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}}
	if _, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, media); err != nil {
		p.Fatal(err)
	}
}

func (p *tab) photograph(name string) {
	p.Helper()
	for _, scheme := range []string{"light", "dark"} {
		p.prefer(scheme)
		png := result(p, chromedp.FullScreenshot(100))
		if err := os.WriteFile(filepath.Join(*screenshots, name+"-"+scheme+".png"), png, 0o666); err != nil {
			p.Fatal(err)
		}
	}
}

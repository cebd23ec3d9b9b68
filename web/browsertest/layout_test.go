package browsertest

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/ranksign/ranksign/internal/explain"
)

var screenshots = flag.String("screenshots", "", "save a picture of every scene in `DIRECTORY`, in light and dark")

// A scene is an address, and what to click there.
var scenes = []struct {
	name, fragment string
	clicks         []string
}{
	{"rank", "part=rank", nil},
	{"guess", "part=guess", []string{"#guess [data-move=solve]"}},
	{"start", "part=steps", nil},
	{"masking", "part=steps&step=6", nil},
	{"spaces", "part=steps&step=11", nil},
	{"verifying", "part=steps&step=16", nil},
	{"rejection", "part=steps&set=n4-gf7-d2-t1-c1&step=17", nil},
	{"large-key", "part=steps&set=n16-q40&step=7", nil},
	{"sign", "part=sign", []string{"#change-letter"}},
	{"target", "part=break", nil},
	{"forgery", "part=break&seed=2", []string{"#attack"}},
	{"random", "part=break&target=random", []string{"#attack"}},
	{"hybrid", "part=break&target=hybrid", []string{"#attack"}},
	{"parameters", "part=parameters", nil},
	{"large-q", "part=parameters&set=n16-q40", nil},
	{"unproved", "part=parameters&set=n50-q4", nil},
	{"primer", "part=primer", nil},
	{"far-bounds", "part=parameters&set=n64-gf3-d2-t20-c0", nil},
	{"invalid-set", "part=parameters&set=n18-q8-d2-t2-c2", nil},
	{"bad-address", "part=sign&set=n17&colour=red", nil},
}

func TestNothingIsWiderThanTheWindowAndHeadingsAreInOrder(t *testing.T) {
	const overflow = `Math.max(...[...document.querySelectorAll("html, header, main, footer")].map((e) => e.scrollWidth - e.clientWidth))`
	p := open(t, "")
	for _, scene := range scenes {
		p.visit(scene.fragment)
		for _, selector := range scene.clicks {
			p.click(selector)
		}
		levels := evaluate[[]int](p, `[...document.querySelectorAll("h1, h2, h3, h4, h5, h6")].filter((e) => e.checkVisibility()).map((e) => +e.tagName[1])`)
		for i, level := range levels {
			if (level == 1) != (i == 0) || i > 0 && level > levels[i-1]+1 {
				t.Errorf("%s has headings of the levels %v", scene.name, levels)
			}
		}
		for _, width := range []int64{360, 900, 1280} {
			p.do(chromedp.EmulateViewport(width, 720))
			if excess := evaluate[int](p, overflow); excess > 0 {
				t.Errorf("%s is %d pixels too wide for %d", scene.name, excess, width)
			}
			if *screenshots != "" {
				p.photograph(fmt.Sprint(scene.name, "-", width))
			}
		}
	}
}

type box struct{ Left, Top, Bottom float64 }

// boxOf returns where an element is on the page, however that is scrolled.
func (p *tab) boxOf(selector string) box {
	p.Helper()
	return evaluate[box](p, "(({left, top, bottom}) => ({left, top: top + scrollY, bottom: bottom + scrollY}))("+element(selector)+".getBoundingClientRect())")
}

// eachStep calls check at every step of a set, in a window of the given width.
func (p *tab) eachStep(set string, width int64, check func(place string)) {
	p.Helper()
	p.do(chromedp.EmulateViewport(width, 720))
	p.visit("set=" + set)
	next := p.boxOf("#step-next")
	for {
		place := fmt.Sprint(set, p.texts("#step-place"))
		if check(place); p.boxOf("#step-next") != next || len(p.texts("#step-why")[0]) < 50 {
			p.Errorf("%s: the controls have moved, or the step has no reason", place)
		}
		if evaluate[string](p, element("#step-next")+".ariaDisabled") == "true" {
			return
		}
		p.click("#step-next")
	}
}

func TestEachStepFitsOneScreen(t *testing.T) {
	const lowestFigure = `Math.max(...[...document.querySelectorAll("#step-values figure")].map((e) => e.getBoundingClientRect().bottom + scrollY))`
	p := open(t, "")
	for _, set := range []string{explain.DefaultSet, "n4-gf7-d2-t1-c1", "n9-gf7-d3-t1-c1", "n16-q8", "n50-q4"} {
		p.eachStep(set, 1280, func(place string) {
			if bottom, figure := p.boxOf("#stage").Bottom, evaluate[float64](p, lowestFigure); bottom > 720 || figure > p.boxOf("#step-words").Top {
				t.Errorf("%s ends at %.0f, and its figures at %.0f", place, bottom, figure)
			}
		})
	}
}

func TestOnAPhoneTheFigureComesFirst(t *testing.T) {
	p := open(t, "")
	p.eachStep(explain.DefaultSet, 360, func(place string) {
		top := p.boxOf("#step-values").Top
		if top > 400 || top > min(p.boxOf("#step-words").Top, p.boxOf("#steps .fields").Top, p.boxOf("#step-list").Top) {
			t.Errorf("%s has its figure at %.0f", place, top)
		}
	})
	p.expect("#step-values", "H′e")
	if p.boxOf("#step-values .grid").Top != p.boxOf("#step-values figure:last-child .grid").Top {
		t.Error("H'e does not stand beside s")
	}
}

func TestPrintingKeepsTheBars(t *testing.T) {
	p := open(t, "part=parameters")
	defer p.prefer("light")
	if _, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}); err != nil {
		t.Fatal(err)
	}
	for _, bar := range []string{".costs i", ".share i", ".number-line"} {
		if adjust := evaluate[string](p, "getComputedStyle("+element(bar)+").printColorAdjust"); adjust != "exact" {
			t.Errorf("%s may be left out in print: its print-color-adjust is %s", bar, adjust)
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

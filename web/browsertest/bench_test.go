package browsertest

import (
	"slices"
	"testing"
	"time"

	"github.com/ranksign/ranksign/internal/paramset"
)

// Each sample has a browser of its own, so that nothing is cached or compiled
// yet. The page's clock does the timing, and the median is reported.
func benchmarkFirstVisit(b *testing.B, fragment string, milliseconds func(*tab) float64) {
	var samples []float64
	for b.Loop() {
		fresh, quit, err := startBrowser()
		if err != nil {
			b.Fatal(err)
		}
		time.Sleep(3 * time.Second) // Chromium is still busy with its own start.
		samples = append(samples, milliseconds(openIn(fresh, b, fragment)))
		quit()
	}
	slices.Sort(samples)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(samples[len(samples)/2], "median-ms")
	b.ReportMetric(samples[len(samples)-1], "worst-ms")
}

// nextFrame is the time since the page began to load, once the next frame is drawn.
const nextFrame = "new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))"

// BenchmarkReady runs from the start of loading until the first vector is drawn.
func BenchmarkReady(b *testing.B) {
	benchmarkFirstVisit(b, "", func(p *tab) float64 {
		defer p.expect("#rank-value", "2")
		return evaluate[float64](p, nextFrame)
	})
}

// BenchmarkBreak runs from the click until the recovered key and a forgery are drawn.
func BenchmarkBreak(b *testing.B) {
	for _, set := range paramset.Paper() {
		b.Run(set.String(), func(b *testing.B) {
			benchmarkFirstVisit(b, "part=break&set="+set.String(), func(p *tab) float64 {
				defer p.expect("#attack-verdict", "Key recovered")
				return evaluate[float64](p, `(async () => {
					const start = performance.now();
					document.querySelector("#attack").click();
					await new Promise((done) => new MutationObserver(done).observe(document.querySelector("main"), {attributes: true}));
					return await `+nextFrame+` - start;
				})()`)
			})
		})
	}
}

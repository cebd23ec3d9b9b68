package browsertest

import (
	"fmt"
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/ranksign/ranksign/internal/explain"
	"github.com/ranksign/ranksign/textbook"
)

func explainNatively(t *testing.T, set string, seed uint64, message string) *explain.Explanation {
	t.Helper()
	params, err := textbook.ParametersByName(set)
	if err != nil {
		t.Fatal(err)
	}
	explanation, err := explain.Run(params, seed, message)
	if err != nil {
		t.Fatal(err)
	}
	return explanation
}

// numbersOf returns the numbers on the grids of a step, in reading order.
func numbersOf(step explain.Step) []string {
	values := step.Values
	if last := len(values) - 1; step.Rejected != "" {
		values = slices.Concat(values[last:], values[:last]) // The cause is drawn first.
	}
	var numbers []string
	for _, value := range values {
		if value.Kind == explain.Modulus {
			continue
		}
		rows := slices.Concat(value.Scalars, slices.Concat(value.Elements...))
		for _, scalar := range slices.Concat(rows...) {
			numbers = append(numbers, fmt.Sprint(scalar))
		}
	}
	return numbers
}

func TestFirstScreenWarns(t *testing.T) {
	p := open(t, "")
	p.expect("header", "sign messages", "RankSign is broken", "Keys made here are toys")
}

func TestStepsShowTheNumbersOfExplain(t *testing.T) {
	p := open(t, "part=steps")
	p.choose("#steps [name=set]", "n8-gf5-d2-t1-c1")
	p.fill("#steps [name=seed]", "5")
	p.fill("#steps [name=message]", "Grüße")
	steps := explainNatively(t, "n8-gf5-d2-t1-c1", 5, "Grüße").Steps
	slices.SortStableFunc(steps, func(a, b explain.Step) int { return min(len(a.Rejected), 1) - min(len(b.Rejected), 1) })
	for i, step := range steps {
		p.expect("#step-place", fmt.Sprintf("Step %d of %d", i+1, len(steps)))
		if got, want := p.texts("#step-values text"), numbersOf(step); !slices.Equal(got, want) {
			t.Errorf("%s shows %v, want %v", step.Title, got, want)
		}
		p.click("#step-next")
	}
	p.click("#step-back")
	p.expect("#step-place", fmt.Sprintf("Step %d of", len(steps)-1))
}

func TestRejectionShowsWhyAndSpacesFillIn(t *testing.T) {
	p := open(t, "set=n4-gf7-d2-t1-c1")
	p.click("#step-list .rejected")
	p.expect("#step-sentence", "The products of F and E do not fill S")
	p.expect(".cause figcaption", "FE", "dimension 3, but 4 is needed")
	p.expect(".dimensions .missed", "dimension 3, not 4")

	p.visit("set=n4-gf7-d2-t1-c1&step=7")
	p.expect("#step-title", "Choose a salt")
	p.expectNo(".dimensions .met")
	for _, want := range [][]string{{}, {}, {"S"}, {"S", "E"}, {"S", "E", "FE"}} {
		p.click("#step-next")
		if got := p.texts(".dimensions .met var"); !slices.Equal(got, want) {
			t.Errorf("at %v the spaces built are %v, want %v", p.texts("#step-title"), got, want)
		}
	}
}

func TestEachNumberLiesOnItsSquare(t *testing.T) {
	p := open(t, "step=2") // F is two rows of nine squares.
	const misplaced = `(() => {
		const grid = document.querySelector("#step-values .blank").getBoundingClientRect();
		return [...document.querySelectorAll("#step-values text")].filter((number, i) => {
			const box = number.getBoundingClientRect();
			return Math.hypot(box.x + box.width / 2 - grid.x - (i % 9 + 0.5) * grid.width / 9,
				box.y + box.height / 2 - grid.y - (Math.floor(i / 9) + 0.5) * grid.height / 2) > 4;
		}).length;
	})()`
	if shown, off := len(p.texts("#step-values text")), evaluate[int](p, misplaced); shown != 18 || off > 0 {
		t.Errorf("%d of %d numbers are off their squares", off, shown)
	}
}

func TestKeyboardReadsAGridTooFineForNumbers(t *testing.T) {
	p := open(t, "set=n16-q40&step=7")
	p.expectNo("#step-values text")
	p.tabTo("#step-values figure:last-child .grid")
	p.press(kb.ArrowDown)
	p.press(slices.Repeat([]string{kb.ArrowRight}, 9)...)
	want := fmt.Sprint(explainNatively(t, "n16-q40", explain.DefaultSeed, explain.DefaultMessage).Steps[6].Values[1].Elements[1][9])
	p.expect(".grid:focus .readout", "Row 2, column 10: "+want[1:len(want)-1])
	p.expect("#step-place", "Step 7 of")
}

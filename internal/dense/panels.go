package dense

import "context"

// movable is what the elimination asks of a matrix, whatever its entries are.
type movable[M any] interface {
	Size() (rows, cols int)
	IsZero() bool
	Reset(rows, cols int)
	Clear(b Block)
	SetTranspose(src M)
	Paste(i, j int, src M, from Block)
	Negate()
	SwapRows(i, j int)
	eliminate(pivots []int, limit int, form Form) []int
}

// An algebra is what it asks of their field.
type algebra[M any] interface {
	tuning() *tuning
	empty() M
	setOne(m M, i, j int)
	addTerm(ctx context.Context, c, a, b M, t term)
}

// scalars is the algebra of GF(q).
type scalars struct{ Field }

func (s scalars) empty() Matrix           { return s.NewMatrix(0, 0) }
func (scalars) setOne(m Matrix, i, j int) { m.Set(i, j, 1) }

func (scalars) addTerm(ctx context.Context, c, a, b Matrix, t term) {
	addTerm(ctx, c, a, b, t, allCores)
}

// A level eliminates a matrix a panel of columns at a time. For each panel, the
// level below finds the pivots in a few rows, and two products do the rest: one
// makes those rows into the pivots' own, and one subtracts them from all others.
type level[M movable[M]] struct {
	algebra[M]
	pivots []int

	// These are the [Eliminator]'s, for the top level.
	progress func(done float64)
	height   func(cols int) int

	below          *level[M] // nil until the scratch is made
	system, copied M
}

// run is [Eliminator.Echelon] with panels of at most the given width.
func (l *level[M]) run(ctx context.Context, m M, limit int, form Form, width int) []int {
	rows, cols := m.Size()
	sizes := l.tuning()
	l.pivots = l.pivots[:0]
	if width < sizes.narrowest || sizes.isDirect(rows, cols) {
		l.pivots = m.eliminate(l.pivots, limit, form)
		return l.pivots
	}
	if l.below == nil {
		l.below, l.system, l.copied = &level[M]{algebra: l.algebra}, l.empty(), l.empty()
	}
	width = min(width, sizes.panelWidth(min(rows, limit)))
	// The work of a panel is reckoned as if all pivots lay on the diagonal.
	bottom := func(left int) int {
		if l.height == nil {
			return rows
		}
		return l.height(min(left+width, limit))
	}
	work := func(left int) float64 { return float64(max(bottom(left)-left, 0)) * float64(cols-left) }
	var done, total float64
	for left := 0; left < limit; left += width {
		total += work(left)
	}
	for left := 0; left < limit && len(l.pivots) < rows && ctx.Err() == nil; left += width {
		top := len(l.pivots)
		l.takePanel(ctx, m, Block{top, left, bottom(left) - top, min(width, limit-left)}, width/2)
		if done += work(left); l.progress != nil && total > 0 {
			l.progress(done / total)
		}
	}
	if form == Reduced {
		l.clearAbove(ctx, m, width)
	}
	return l.pivots
}

// takePanel takes all the pivots of a panel that has only zeros below it and to
// its left. Their columns become those of the identity.
func (l *level[M]) takePanel(ctx context.Context, m M, panel Block, narrower int) {
	_, cols := m.Size()
	head := panel
	head.Rows = min(panel.Cols+l.tuning().spare, panel.Rows)
	found, record := l.solveHead(ctx, m, head, narrower)
	if len(found) < panel.Cols && head.Rows < panel.Rows {
		head.Rows = l.raiseIndependentRows(ctx, m, panel, narrower)
		found, record = l.solveHead(ctx, m, head, narrower)
	}
	if len(found) == 0 {
		return
	}
	for _, col := range found {
		l.pivots = append(l.pivots, panel.Col+col)
	}

	head.Cols = cols - head.Col
	l.copied.Reset(head.Rows, head.Cols)
	l.copied.Paste(0, 0, m, head)
	m.Clear(head)
	l.addTerm(ctx, m, l.system, l.copied, term{
		c: corner{head.Row, head.Col}, a: corner{0, record}, rows: head.Rows, depth: head.Rows, cols: head.Cols,
	})

	rest := Block{head.Row + head.Rows, panel.Col, panel.Rows - head.Rows, panel.Cols}
	l.subtractPivots(ctx, m, rest, panel.Row, len(l.pivots), panel.Col+panel.Cols)
}

// solveHead reduces (head | I), which records on the right what it does to the
// rows. It returns the pivots, and the column at which that record starts.
func (l *level[M]) solveHead(ctx context.Context, m M, head Block, width int) (pivots []int, record int) {
	record = roundUp(head.Cols, l.tuning().align)
	l.system.Reset(head.Rows, record+head.Rows)
	l.system.Paste(0, 0, m, head)
	for i := range head.Rows {
		l.setOne(l.system, i, record+i)
	}
	return l.below.run(ctx, l.system, head.Cols, Reduced, width), record
}

// raiseIndependentRows moves a basis of a panel's rows to its top, and returns
// their number. They are the pivots' columns of its transpose.
func (l *level[M]) raiseIndependentRows(ctx context.Context, m M, panel Block, width int) int {
	l.copied.Reset(panel.Rows, panel.Cols)
	l.copied.Paste(0, 0, m, panel)
	if l.copied.IsZero() { // as most panels of a low rank are
		return 0
	}
	l.system.Reset(panel.Cols, panel.Rows)
	l.system.SetTranspose(l.copied)
	independent := l.below.run(ctx, l.system, panel.Rows, Unreduced, width)
	for i, row := range independent {
		m.SwapRows(panel.Row+i, panel.Row+row) // The list rises, so no later row of it has moved.
	}
	return len(independent)
}

// subtractPivots clears the pivots of the rows from top to bottom in some other
// rows, given as their block of the panel. The block's columns before live are
// known to become zero, so the product leaves them out.
func (l *level[M]) subtractPivots(ctx context.Context, m M, others Block, top, bottom, live int) {
	l.copied.Reset(others.Rows, bottom-top)
	for from, to := top, top+1; from < bottom; from, to = to, to+1 {
		for to < bottom && l.pivots[to] == l.pivots[to-1]+1 {
			to++
		}
		l.copied.Paste(0, from-top, m, Block{others.Row, l.pivots[from], others.Rows, to - from})
	}
	l.copied.Negate()

	_, cols := m.Size()
	live = max(live&^(l.tuning().align-1), others.Col)
	others.Cols = min(others.Cols, live-others.Col)
	m.Clear(others)
	l.addTerm(ctx, m, l.copied, m, term{
		c: corner{others.Row, live}, b: corner{top, live}, rows: others.Rows, depth: bottom - top, cols: cols - live,
	})
}

// clearAbove reduces an echelon form, from the last panel to the first. The
// columns before the first without a pivot end as those of the identity.
func (l *level[M]) clearAbove(ctx context.Context, m M, width int) {
	free := 0
	for free < len(l.pivots) && l.pivots[free] == free {
		free++
	}
	for bottom := len(l.pivots); bottom > 0 && ctx.Err() == nil; {
		left, top := l.pivots[bottom-1]&^(width-1), bottom-1
		for top > 0 && l.pivots[top-1] >= left {
			top--
		}
		l.subtractPivots(ctx, m, Block{0, left, top, width}, top, bottom, free)
		bottom = top
	}
}

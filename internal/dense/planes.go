package dense

import "context"

// planes are a polynomial whose coefficients are matrices, stacked from the
// constant down. A matrix over an extension field is one: plane i holds
// coefficient i of every entry.
type planes struct {
	stack        Matrix
	first, count int // in the stack
	height, cols int
}

func planesOf(stack Matrix, count int) planes {
	rows, cols := stack.Size()
	return planes{stack, 0, count, rows / count, cols}
}

// from returns the planes from the ith on, at most count of them.
func (p planes) from(i, count int) planes {
	p.first, p.count = p.first+i, min(count, p.count-i)
	return p
}

func (p planes) corner(i int) corner { return corner{(p.first + i) * p.height, 0} }

// add adds q times X^shift.
func (p planes) add(shift int, q planes) {
	p.stack.Add(p.corner(shift).row, 0, q.stack, Block{q.corner(0).row, 0, q.count * q.height, q.cols})
}

// zero makes room, which may be nil, count zero planes of p's shape.
func (p planes) zero(room *Matrix, count int) planes {
	if *room == nil {
		*room = p.stack.Field().NewMatrix(0, 0)
	}
	(*room).Reset(count*p.height, p.cols)
	return planesOf(*room, count)
}

// A karatsuba is the scratch for products of planes over one field.
type karatsuba struct {
	a, b, product Matrix
	below         *karatsuba
}

// addProduct adds ab to c on one core. a and b have n planes, and c has 2n - 1.
//
// With Y = X^h for half of n, three products of halves do the work of four:
//
//	(a0 + Y a1)(b0 + Y b1) = (1 - Y) a0 b0 + (Y^2 - Y) a1 b1 + Y (a0 + a1)(b0 + b1).
func (k *karatsuba) addProduct(ctx context.Context, c, a, b planes) {
	n, h := a.count, ceilDiv(a.count, 2)
	if n == 1 || n*b.height < c.stack.Field().tuning().halved || ctx.Err() != nil {
		for i := range n {
			t := term{c.corner(i), a.corner(0), b.corner(i), n * a.height, b.height, b.cols}
			addTerm(ctx, c.stack, a.stack, b.stack, t, oneCore)
		}
		return
	}
	if k.below == nil {
		k.below = new(karatsuba)
	}
	for _, start := range []int{0, h} {
		aHalf, bHalf := a.from(start, h), b.from(start, h)
		product := c.zero(&k.product, 2*aHalf.count-1)
		k.below.addProduct(ctx, product, aHalf, bHalf)
		c.add(2*start, product)
		product.stack.Negate()
		c.add(h, product)
	}
	sum := func(room *Matrix, p planes) planes {
		s := p.zero(room, h)
		s.stack.Paste(0, 0, p.stack, Block{p.corner(0).row, 0, h * p.height, p.cols})
		s.add(0, p.from(h, h))
		return s
	}
	k.below.addProduct(ctx, c.from(h, 2*h-1), sum(&k.a, a), sum(&k.b, b))
}

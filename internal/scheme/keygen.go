package scheme

import (
	"crypto/sha3"
	"fmt"

	"github.com/ranksign/ranksign/internal/gf"
)

// NewPrivateKey derives a key from a seed. It allocates only the key.
func NewPrivateKey(p *Parameters, seed []byte) (*PrivateKey, error) {
	if len(seed) != SeedSize {
		return nil, fmt.Errorf("the seed has %d bytes, but must have %d", len(seed), SeedSize)
	}
	stream := sha3.NewSHAKE256()
	stream.Write([]byte("RankSign keygen v1"))
	stream.Write(p.tag[:])
	stream.Write(seed)
	secret := new(trapdoor)
	stream.Read(secret.nonceKey[:])

	g := p.generators.get(p, newGenerator)
	defer p.generators.put(g)
	for {
		draw(g.F.RowRange(1, p.D), stream, g.buffer)
		draw(g.R.Entries(), stream, g.buffer)
		draw(g.P, stream, g.buffer)
		// A rejected draw may show in the timing: nothing of it is kept.
		if g.invertP() && g.multiplyF() && g.invertLeftBlock() {
			g.fill(secret)
			return &PrivateKey{g.publicKey(), secret}, nil
		}
	}
}

// A generator is the scratch of one key generation.
type generator struct {
	*Parameters
	buffer []byte
	F, P   *gf.Matrix
	R      *gf.ExtMatrix

	inversion   *gf.Matrix   // (P | I), and then (I | P^-1)
	multipliers *gf.Matrix   // of F_1 ... F_(d-1)
	timesF      []*gf.Matrix // each of those, by its index in F
	products    *gf.Matrix   // F, and F_1 times all of it but F_0
	columns     *gf.Matrix   // their transpose

	// These hold transposes, so that a product with P takes one call.
	code     *gf.ExtMatrix // (R | H)
	unmask   *gf.ExtMatrix // (A^-1 | R)
	mixed    *gf.ExtMatrix // A (R | H)
	public   *gf.ExtMatrix // H''
	inverter *gf.Inverter

	right *gf.ExtMatrix // H'' itself
}

func newGenerator(p *Parameters) *generator {
	f, k, a, d, m, length := p.Field(), p.ext, p.A(), p.D, p.M(), p.Length()
	g := &generator{
		Parameters:  p,
		P:           f.NewMatrix(length, length),
		R:           k.NewMatrix(a, p.C),
		inversion:   f.NewMatrix(length, 2*length),
		multipliers: k.NewVector(m * (d - 1)),
		products:    k.NewVector(2*d - 1),
		columns:     f.NewMatrix(m, 2*d-1),
		code:        k.NewMatrix(length, a),
		unmask:      k.NewMatrix(a+p.C, a),
		mixed:       k.NewMatrix(length, a),
		public:      k.NewMatrix(length-a, a),
		inverter:    k.NewInverter(a, p.C),
		right:       k.NewMatrix(a, length-a),
	}
	g.timesF = make([]*gf.Matrix, d)
	for l := 1; l < d; l++ {
		g.timesF[l] = g.multipliers.EveryNthRow(l-1, d-1)
	}
	g.F = g.products.RowRange(0, d)
	g.F.Set(0, 0, 1)
	g.buffer = make([]byte, max(g.F.PackedSize(), g.R.Entries().PackedSize(), g.P.PackedSize(), p.PublicKeySize()))
	return g
}

// invertP reports whether P has an inverse.
func (g *generator) invertP() bool {
	length := g.Length()
	g.inversion.ColRange(0, length).Copy(g.P)
	g.inversion.ColRange(length, 2*length).SetIdentity()
	return g.inversion.Reduce(length) == length
}

// multiplyF reports whether the F_i and the F_1 F_i span 2d - 1 dimensions.
// F_1 F_0 is F_1 again, so the others must be independent.
func (g *generator) multiplyF() bool {
	drawn := g.F.RowRange(1, g.D)
	g.ext.SetMultipliers(g.multipliers, drawn)
	g.products.RowRange(g.D, 2*g.D-1).SetProduct(drawn, g.timesF[1])
	g.columns.SetTranspose(g.products)
	return g.columns.Echelon() == 2*g.D-1
}

// invertLeftBlock reports whether the left block of (R | H) P has an inverse, A.
func (g *generator) invertLeftBlock() bool {
	a, c := g.A(), g.C
	for j := range c {
		g.code.Row(j).Copy(g.R.Col(j))
	}
	for i := range a {
		g.code.Col(i).EveryNthRow(c+i, a).Copy(g.F)
	}
	code, unmask := g.code.Joined(0, a), g.unmask.Joined(0, a)
	unmask.RowRange(0, a).SetTransposedProduct(g.P.ColRange(0, a), code)
	unmask.RowRange(a, a+c).Copy(code.RowRange(0, c))
	return g.inverter.Invert(g.mixed, g.unmask)
}

// publicKey computes H' as (AR | F_0 A | ... | F_(d-1) A) P, which takes far fewer
// products of elements than eliminating in all of (R | H) P.
func (g *generator) publicKey() *PublicKey {
	a := g.A()
	blocks := g.mixed.Entries().RowRange(g.C*a, g.Length()*a)
	for l := 1; l < g.D; l++ {
		blocks.RowRange(l*a*a, (l+1)*a*a).SetProduct(blocks.RowRange(0, a*a), g.timesF[l])
	}
	g.public.Joined(0, a).SetTransposedProduct(g.P.ColRange(a, g.Length()), g.mixed.Joined(0, a))
	for i := range a {
		g.right.Row(i).Copy(g.public.Col(i))
	}
	encoding := g.buffer[:g.PublicKeySize()]
	g.right.Entries().Pack(encoding)
	return newPublicKey(g.Parameters, g.right, encoding)
}

// fill copies the trapdoor of an accepted draw out of the scratch.
func (g *generator) fill(secret *trapdoor) {
	a, c, d, length := g.A(), g.C, g.D, g.Length()
	secret.unmask = g.unmask.TransposedOperator()

	timesF, checkF := g.ext.NewVector(g.multipliers.Rows()), g.ext.NewVector(g.multipliers.Rows())
	timesF.Copy(g.multipliers)
	for l := 1; l < d; l++ {
		checkF.EveryNthRow(l-1, d-1).SetTranspose(g.timesF[l])
	}
	secret.timesF, secret.checkF = *timesF.JoinRows(d - 1), *checkF.JoinRows(d - 1)

	unmix := g.Field().NewMatrix(length, length)
	unmix.SetTranspose(g.inversion.ColRange(length, 2*length))
	secret.unmix = make([]gf.Matrix, 1+d)
	secret.unmix[0] = *unmix.RowRange(0, c)
	for l := range d {
		secret.unmix[1+l] = *unmix.RowRange(c+l*a, c+(l+1)*a)
	}
}

// Package field computes in the two finite fields of the rank metric, GF(q) and
// its extension GF(q^m), and with vectors and matrices over both.
//
// It runs in variable time: how long a call takes shows something of the values
// in it. It is for study and for public data, never for real secrets.
//
// # Scalars and elements
//
// A [Field] is GF(q), for a prime power q = p^e. Its members are called scalars.
// A [Scalar] is an integer below q. If q is prime, it is a residue modulo q.
// Otherwise it is a polynomial over GF(p), and its digits in base p are the
// coefficients: in GF(9), 7 = 2*3 + 1 stands for 2x + 1. A scalar does not know
// its field, so its arithmetic is among the methods of Field.
//
// An [Extension] is GF(q^m): the polynomials in X over GF(q), modulo an
// irreducible polynomial of degree m. Its members are called elements. An
// [Element] is thus a list of m scalars, and GF(q^m) is a vector space of
// dimension m over GF(q). Lists of coefficients always start with the constant.
//
//	f, err := field.New(7)       // GF(7)
//	k, err := f.Extend(3)        // GF(7^3)
//	x, err := k.Element(5, 0, 1) // X^2 + 5
//	y := x.Mul(x).Add(x.Inv())
//
// # Vectors and matrices
//
// A [Matrix] holds scalars. A [Vector] and an [ExtMatrix] hold elements. The two
// kinds of matrix have the same methods for building, slicing, multiplying and
// solving. Indices start at 0, and any dimension may be 0.
//
// The rank metric rests on one change of view. Write each of a vector's n
// elements as a row of m scalars, and the vector becomes an n by m matrix over
// GF(q). [Vector.Coefficients] gives that matrix and [Extension.VectorOf] goes
// back; neither copies anything. The rank of the matrix is the vector's weight,
// which is where package rank begins.
//
// # Rules
//
// Every value is immutable, and safe to share between goroutines: a method
// returns its result and leaves its operands alone. Compare values with their
// Equal methods. The zero value of a type belongs to no field: it can be printed
// and marshalled, and computing with it panics. All randomness comes from a source
// that the caller passes.
//
// What can go wrong with good code and bad data is an error: a q that is no
// prime power, a reducible modulus, a coefficient out of range, a system with no
// solution. What only a bug in the caller can cause is a panic, as in math/big:
// operands from different fields, shapes that do not fit, an index out of range,
// division by zero. Two fields with the same order and moduli are the same field.
//
// # JSON
//
// An element marshals as the list of its coefficients, a vector as a list of
// elements, and a matrix as a list of rows. Those lists do not name their field,
// so unmarshal them into a value that has one:
//
//	v := k.ZeroVector(0)
//	err := json.Unmarshal(text, &v)
//
// A field marshals as an object with its order and moduli, and comes back through a
// nil pointer. A zero value marshals as null.
//
// # Limits
//
// The order q is a power of two up to 2^40, an odd prime below 2^32, or another
// odd prime power below 2^16. The degree m is at most 512 for q = 2, and at most
// 128 otherwise. A matrix has fewer than 2^31 scalars.
package field

\\ Prints the cases of pari_test.go, one on a line. .ci/check-gabidulin runs both.
\\
\\ Linearized polynomials are ordinary ones in 'x here, of degree q^d, so PARI/GP shares
\\ no method with the package: it substitutes, divides, and multiplies out roots.

default(debugmem, 0); default(parisizemax, 10^9);
setrand(1);

\\ GF(q) is the global generator w, and GF(q^m) the polynomials in 'y modulo G.
number(a) = subst((a + 0*w).pol, 'z, p);
element() = Mod(Polrev(vector(m, i, random(w)), 'y), G);
list(u) = apply(number, Vecrev(lift(u), m));
lists(v) = apply(list, v);
rows(M) = vector(#M[,1], i, lists(M[i,]));
expand(v) = matrix(#v, m, i, j, polcoef(lift(v[i]), j - 1, 'y) + 0*w);
independent(count) = my(v); until(matrank(expand(v)) == count, v = vector(count, i, element())); v;

linearized(d) = my(c = independent(1)[1]); c * 'x^(q^d) + sum(i = 0, d - 1, element() * 'x^(q^i));
terms(P) = if(P == 0, [], vector(logint(poldegree(P, 'x), q) + 1, i, list(polcoef(P, q^(i - 1), 'x))));
scalar(n) = subst(Pol(digits(n, p), 'z), 'z, w) + 0*w;

polynomials() =
{
  my(A = linearized(2), B = linearized(1), C = linearized(3), [u, v] = independent(2));
  Str(",\"a\":", terms(A), ",\"b\":", terms(B), ",\"c\":", terms(C), ",\"plane\":", lists([u, v]),
    ",\"a_of_plane\":", lists([subst(A, 'x, u), subst(A, 'x, v)]), ",\"a_of_b\":", terms(subst(A, 'x, B)), ",\"c_modulo_a\":", terms(C % A),
    ",\"annihilator\":", terms(prod(i = 0, q^2 - 1, 'x - scalar(i \ q) * u - scalar(i % q) * v)));
}

emit(order, degree, n, k) =
{
  q = order; m = degree;
  my(e = isprimepower(q, &p), g = ffinit(p, e, 'z));
  w = ffgen(g, 'z);
  until(polisirreducible(G), G = 'y^m + Polrev(vector(m, i, random(w)), 'y));
  my(points = independent(n), message = vector(k, i, element()), r = (n - k) \ 2);
  my(generator = matrix(k, n, i, j, points[j]^(q^(i - 1))), word = message * generator);
  print("{\"code\":{\"q\":", q, ",\"base_modulus\":", if(q == p, [], Vecrev(lift(g))), ",\"modulus\":", apply(number, Vecrev(G)),
    ",\"points\":", lists(points), ",\"k\":", k, "},\"message\":", lists(message), ",\"word\":", lists(word),
    ",\"received\":", lists(word + independent(r) * matrix(r, n, i, j, random(w))),
    if(m <= 12, Str(",\"checks\":", rows(matker(generator)~)), ""), if(q <= 9 && m <= 12, polynomials(), ""), "}");
}

{
foreach([[2, 4, 4, 2], [2, 12, 9, 2], [2, 64, 30, 4], [2, 67, 21, 3], [2, 131, 13, 2], [3, 7, 7, 3], [4, 6, 5, 1], [5, 6, 6, 3],
  [7, 8, 8, 2], [8, 5, 5, 2], [9, 6, 5, 3], [251, 10, 9, 4], [256, 9, 9, 3], [2^40, 4, 4, 2], [2^32 - 5, 6, 6, 2]],
  c, emit(c[1], c[2], c[3], c[4]));
}
quit

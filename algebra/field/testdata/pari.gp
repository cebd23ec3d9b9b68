\\ Computes pari.jsonl, which pari_test.go checks the package against. In this directory:
\\
\\     gp -q -f pari.gp > pari.jsonl
\\
\\ The committed values are those of PARI/GP 2.15.2. Another version may draw others.

default(debugmem, 0); default(parisizemax, 10^9);
setrand(1);
exponent70 = -(2^70 + 3);

\\ GF(q) is the global generator w of order q = p^e. Scalars convert to and from integers.
scalar(n) = subst(Pol(digits(n, p), 'y), 'y, w) + 0*w;
number(a) = subst((a + 0*w).pol, 'y, p);
polynomial(list) = Polrev(apply(scalar, list), 'x);
coefficients(u, count) = apply(number, Vecrev(lift(u), count));
rows(f, M) = vector(#M[,1], i, apply(f, M[i,]));

\\ The first irreducible monic polynomial of degree m whose other coefficients are low(i).
first(m, low) = for(i = 0, oo, my(G = 'x^m + low(i)); if(polisirreducible(G), return(G)));
least(m, base, one) = first(m, i -> one(Vecrev(digits(i, base))));
drawn(m, base, one) = first(m, i -> one(vector(m, j, random(base))));

\\ One case. With defaults, the moduli are those that New and Extend must choose:
\\ the least, or the given lowest coefficients, which are checked to be irreducible.
emit(q, m, defaults, lowest = []) =
{
  e = isprimepower(q, &p);
  my(choose = if(defaults, least, drawn), g = choose(e, p, v -> Polrev(v, 'x) * Mod(1, p)));
  w = ffgen(g, 'y);
  my(G = if(#lowest, 'x^m + polynomial(lowest), choose(m, q, polynomial)) + 0*w);
  if(!polisirreducible(G), error("reducible"));
  my(element = () -> Mod(polynomial(vector(m, j, random(q))), G), list = u -> coefficients(u, m));
  my(u = element(), v = element(), A, B = matrix(2, 2, i, j, element()));
  until(matdet(A) != 0, A = matrix(5, 5, i, j, random(w)));
  my(C = matrix(6, 4, i, j, random(w)) * matrix(4, 7, i, j, random(w)));
  print("{\"q\":", q, ",\"defaults\":", if(defaults, "true", "false"),
    ",\"base_modulus\":", Vecrev(lift(g)), ",\"modulus\":", coefficients(G, m + 1),
    ",\"u\":", list(u), ",\"v\":", list(v), ",\"difference\":", list(u - v), ",\"product\":", list(u * v),
    ",\"inverse\":", list(1/u), ",\"frobenius3\":", list(u^(q^3)),
    ",\"norm\":", number(norm(u)), ",\"trace\":", number(trace(u)),
    ",\"A\":", rows(number, A), ",\"A_squared\":", rows(number, A^2), ",\"A_inverse\":", rows(number, A^-1),
    ",\"C\":", rows(number, C), ",\"C_rank\":", matrank(C),
    ",\"A_det\":", number(matdet(A)), ",\"B_det\":", if(m <= 9, list(matdet(B)), "null"),
    ",\"u_power\":", list(u^exponent70), ",\"A_power\":", rows(number, A^exponent70),
    if(m <= 9, Str(",\"B\":", rows(list, B), ",\"B_inverse\":", rows(list, matadjoint(B) / matdet(B))), ""), "}");
}

foreach([[2, 9], [2, 63], [2, 64], [2, 65], [2, 127], [2, 128], [2, 129], [2, 512], [3, 9], [3, 65], [3, 128], [4, 63], [4, 65], [5, 7], [9, 5], [16, 8], [251, 9], [256, 9], [2^16, 4], [2^40, 3], [3^10, 4], [251^2, 3], [2^31 - 1, 5], [2^32 - 5, 9], [2^32 - 5, 65]], c, emit(c[1], c[2], 0));
foreach([[3, 20], [5, 9], [7, 9], [9, 9], [31, 6], [251, 4], [3^10, 2], [13^4, 2]], c, emit(c[1], c[2], 1));
emit(3, 21, 1, [2, 2, 1, 2]);
emit(7, 18, 1, [3, 5, 4, 0, 6, 5]);
emit(9, 18, 1, [1, 3, 2, 2, 5, 5]);
emit(251, 9, 1, [121, 168, 152, 215, 232, 64]);
emit(2^32 - 5, 18, 1, [3954410966, 401092674, 2013113647, 1002555585, 1123364779, 1621908258]);
emit(2^16, 2, 1, [44715, 26182]);
emit(2^40, 2, 1, [408728235671, 510343052438]);
quit

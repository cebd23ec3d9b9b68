\\ Prints a RankSign public key as JSON, for ranksign attack --import:
\\
\\     gp -q scripts/make-key.gp </dev/null >key.json
\\
\\ It shares no code with ranksign. H is any LRPC matrix and A is random, so the
\\ public matrix is not systematic. Edit the first two paragraphs for other keys.

\\ The shape of RankSign-I, of the submission to NIST.
p = 2; e = 32; n = 20; d = 2; t = 2; c = 2;
q = p^e; a = n / d; m = (t + a / d) * (d + 1);

\\ The moduli of GF(q) and GF(q^m), constant term first. A scalar is written as the
\\ integer whose digits in base p are its coefficients.
baseModulus = Vecrev(digits(0x10000008d, p));
modulus = vector(m + 1); modulus[1] = 520681505; modulus[4] = 3685715064; modulus[m + 1] = 1;

default(debugmem, 0);
default(parisizemax, 10^9);
setrand(1);
generator = ffgen(Mod(1, p) * Polrev(baseModulus, 'y));
toScalar(i) = subst(Pol(digits(i, p), 'y), 'y, generator) * generator^0;
toInteger(s) = subst((s * generator^0).pol, 'y, p);
G = Polrev(apply(toScalar, modulus), 'x);
if (!polisirreducible(G), error("the modulus is reducible"));
toElement(list) = Mod(Polrev(apply(toScalar, list), 'x), G);
coefficients(z) = Vecrev(lift(z), m) * generator^0;

randomElement() = toElement(vector(m, i, random(q)));
randomElements(rows, cols) = matrix(rows, cols, i, j, randomElement());
randomScalars(rows, cols) = matrix(rows, cols, i, j, random(generator));
invertible(draw, size) = my(M); until (matrank(M) == size, M = draw(size, size)); M;

\\ H is the sum of F_l H_l. Stacked, the H_l are an invertible matrix of scalars.
F = vector(d, l, randomElement());
blocks = invertible(randomScalars, n);
H = sum(l = 1, d, F[l] * blocks[(l - 1) * a + 1 .. l * a, ]);
R = randomElements(a, c);
A = invertible(randomElements, a);
P = invertible(randomScalars, n + c);
public = A * concat(R, H) * P;

\\ A vector of integers prints as JSON does.
rows = vector(a, i, vector(n + c, j, apply(toInteger, coefficients(public[i, j]))));
print("{\"q\": ", q, ", \"base_modulus\": ", baseModulus, ", \"modulus\": ", modulus, ",");
print(" \"n\": ", n, ", \"d\": ", d, ", \"t\": ", t, ", \"c\": ", c, ",");
print(" \"public_matrix\": ", rows, "}");

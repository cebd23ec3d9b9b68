\\ Prints a RankSign public key, for ranksign attack --import:
\\
\\     gp -q <scripts/make-key.gp >key.json
\\
\\ It shares no code with ranksign. H is any LRPC matrix and A is random, so the
\\ public matrix is not systematic. Edit the next line for other keys.

q = 2^32; n = 20; d = 2; t = 2; c = 2; \\ RankSign-I, of the submission to NIST

default(debugmem, 0);
default(parisizemax, 10^9);
setrand(1);
a = n / d; m = (t + a / d) * (d + 1);

\\ z generates GF(q^m), and u its subfield GF(q).
z = ffgen(q^m);
v = ffgen(q); u = ffmap(ffembed(v, z), v);
randomScalar() = subst(random(v).pol, 'x, u) * z^0;
randomElement() = random(z);
draw(entry, rows, cols) = matrix(rows, cols, i, j, entry());
invertible(entry, size) = my(M); until (matrank(M) == size, M = draw(entry, size, size)); M;

\\ H is the sum of F_l H_l. Stacked, the H_l are an invertible matrix of scalars.
F = vector(d, l, randomElement());
blocks = invertible(randomScalar, n);
H = sum(l = 1, d, F[l] * blocks[(l - 1) * a + 1 .. l * a, ]);
Hpub = invertible(randomElement, a) * concat(draw(randomElement, a, c), H) * invertible(randomScalar, n + c);

\\ These lines print any such matrix. They need q, n, d, t, c, z and Hpub.
w = ffgen(q, 'w); overGFq = ffinvmap(ffembed(w, z));
ints(f) = [subst((s * w^0).pol, 'w, w.p) | s <- Vecrev(liftpol(f))];
rows = [[ints(ffmaprel(overGFq, x * z^0)) | x <- row] | row <- Vec(Hpub~)];
printf("{q: %d, n: %d, d: %d, t: %d, c: %d, base_modulus: %s,", q, n, d, t, c, Vecrev(w.mod));
print(" modulus: ", ints(ffmaprel(overGFq, z).mod), ", public_matrix: ", rows, "}");

\\ Makes decoding problems, gives them to ranksign solve, and checks its answers.
\\ .ci/check-solve runs it. The fields have PARI/GP's moduli, and not the defaults of ranksign.

\\ An element is a polynomial in x over GF(q), modulo an irreducible one of degree m.
scalar(c) = if(e == 1, c * one, subst(Pol(digits(c, p)), 'x, a) * one);
number(c) = subst((c * one).pol, variable((a + 1).pol), p);
element(list) = Mod(Polrev(apply(scalar, list)), modulus);
coefficients(z) = Vecrev(lift(z), m) * one;
listed(v) = [apply(number, coefficients(z)) | z <- Vec(v)];
rows(M) = [listed(M[i, ]) | i <- [1..#M~]];
weight(v) = matrank(Mat([coefficients(z)~ | z <- Vec(v)]~~));
draw() = element(vector(m, i, random(p^e)));
light(n, r) = my(S = vector(r, i, draw())); (S * matrix(r, n, i, j, scalar(random(p^e))))~;

setfield(q, degree) = {
  e = isprimepower(q, &p); m = degree;
  base = ffinit(p, e, 't); a = ffgen(base, 't); one = a^0;
  until(polisirreducible(modulus), modulus = 'x^m + Polrev(vector(m, i, random(a))));
  Str("\"q\":", q, ",\"modulus\":", apply(number, Vecrev(modulus)), if(e > 1, Str(",\"base_modulus\":", Vecrev(lift(base))), ""));
}

\\ The list that follows a name in a line of JSON.
field(json, name) = [element(z) | z <- eval(Str(strsplit(strsplit(json, Str("\"", name, "\":"))[2], "]]")[1], "]]"))];

judge(method, form, q, degree, n, k, r) = {
  my(text = setfield(q, degree), G = matrix(k, n, i, j, draw()), hidden = light(n, r), H, y, json, found, good);
  if(form == "word", G[1, ] = hidden~);
  H = matker(G)~;
  H = matconcat([H; draw() * H[1, ]]); \\ with a redundant row
  if(form == "lrpc", H = matrix(n - k, n, i, j, scalar(random(q))) + draw() * matrix(n - k, n, i, j, scalar(random(q))));
  y = vector(k, i, draw()) * G + hidden~;
  text = Str(text, if(
    form == "received", Str(",\"generator\":", rows(G), ",\"received\":", listed(y)),
    Str(",\"parity_check\":", rows(H), ",\"syndrome\":", listed(H * hidden))));
  my(file = fileopen(getenv("file"), "w"));
  filewrite(file, Str("{", text, ",\"rank\":", r, "}")); fileclose(file);

  json = externstr(Str("ranksign solve \"$file\" --json --timeout 20s --method ", method))[1];
  found = field(json, "error");
  good = weight(found) <= r && if(form == "received", field(json, "message") * G + found == y, H * found~ == H * hidden && found != 0);
  if(!good, error(method, " gave a wrong answer: ", json));
  print("PARI/GP confirms ", method, " on ", [q, m, n, k, r], ", ", form);
}

setrand(1);
judge("auto", "word", 256, 12, 12, 4, 3);
judge("auto", "received", 2, 30, 20, 9, 3);
judge("linear", "syndrome", 7, 12, 8, 4, 4);
judge("linear", "word", 4, 6, 12, 6, 4);
judge("lrpc", "lrpc", 5, 20, 20, 10, 4);
judge("support", "syndrome", 2, 11, 14, 6, 3);
judge("support", "word", 3, 10, 10, 4, 3);
judge("support", "received", 4, 10, 8, 3, 2);
judge("minors", "syndrome", 2, 13, 14, 7, 3);
judge("minors", "word", 9, 12, 12, 5, 3);
judge("minors", "received", 65537, 20, 14, 5, 4);
judge("levy-perret", "syndrome", 251, 10, 10, 5, 2);
judge("levy-perret", "received", 2, 8, 10, 4, 2);
judge("levy-perret", "word", 16, 9, 7, 3, 2);
judge("levy-perret", "syndrome", 9, 7, 7, 1, 3);
quit;

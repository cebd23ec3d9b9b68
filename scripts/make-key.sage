# Prints a RankSign public key, for ranksign attack --import:
#
#     sage scripts/make-key.sage >key.json
#
# It is make-key.gp in Sage. Edit the next line for other keys.

q = 2^8; n = 16; d = 2; t = 2; c = 2;

set_random_seed(1)
a = n // d; m = (t + a // d) * (d + 1)
K = GF(q^m, "z")
scalars = K.subfield(K.degree() // m, "w")

def invertible(field, size):
    M = random_matrix(field, size)
    return M.change_ring(K) if M.is_invertible() else invertible(field, size)

F = [K.random_element() for _ in range(d)]
blocks = invertible(scalars, n)
H = sum(F[l] * blocks[l * a:(l + 1) * a] for l in range(d))
Hpub = invertible(K, a) * random_matrix(K, a, c).augment(H) * invertible(scalars, n + c)

# These lines print any such matrix. They need q, n, d, t, c, m, K and Hpub.
Fq = K.subfield(K.degree() // m, "w")
_, _, over_Fq = K.vector_space(Fq, map=True)
ints = lambda x: [s.polynomial().change_ring(ZZ)(Fq.characteristic()) for s in over_Fq(x)]
print(dict(q=q, n=n, d=d, t=t, c=c, base_modulus=list(Fq.modulus()), modulus=ints(-K.gen()^m) + [1],
           public_matrix=[[ints(x) for x in row] for row in Hpub]))

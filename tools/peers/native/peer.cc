// This program does one job with NTL, M4RI, M4RIE or FFLAS-FFPACK, for the Go
// program in the parent directory, whose peer.go describes what they say to each other.

#include <NTL/GF2E.h>
#include <fflas-ffpack/fflas-ffpack-config.h>
#include <fflas-ffpack/fflas/fflas.h>
#include <fflas-ffpack/ffpack/ffpack.h>
#include <givaro/modular-balanced.h>
#include <givaro/modular.h>
#include <m4ri/m4ri.h>
#include <m4rie/m4rie.h>

#include <chrono>
#include <functional>
#include <iostream>
#include <string>
#include <vector>

namespace {

// Scalars are a matrix by rows, with two bytes for each entry, the low one first.
using Scalars = std::string;

struct Job {
  std::string operation;
  long q, rows, cols;
  std::string modulus; // binary digits, constant first
  Scalars a, b;
};

// A Routine is one way to do a job. Its inputs are already in the library's own
// form, and its result has its memory, so that neither is timed.
struct Routine {
  std::string name;
  std::function<void(long count)> run;
  std::function<std::string()> answer;
};

using Routines = std::vector<Routine>;

template <class Write> void scatter(const Job &job, const Scalars &from, Write write) {
  for (long i = 0; i < job.rows; i++)
    for (long j = 0; j < job.cols; j++) {
      auto entry = reinterpret_cast<const unsigned char *>(&from[2 * (i * job.cols + j)]);
      write(i, j, entry[0] | entry[1] << 8);
    }
}

template <class Read> Scalars gather(const Job &job, Read read) {
  Scalars to;
  for (long i = 0; i < job.rows; i++)
    for (long j = 0; j < job.cols; j++) {
      const long entry = read(i, j);
      to += {static_cast<char>(entry), static_cast<char>(entry >> 8)};
    }
  return to;
}

template <class Work, class Read>
Routine computing(const Job &job, std::string name, Work work, Read read) {
  return {name, [=](long count) { while (count--) work(); },
          [=, &job] { work(); return gather(job, read); }};
}

// A rank's time includes a copy of the matrix, as it does on the Go side.
template <class Rank> Routine ranking(std::string name, Rank rank) {
  return {name, [=](long count) { while (count--) rank(); },
          [=] { return std::to_string(rank()); }};
}

// The operands below live as long as the process, which does only one job.

// elements takes each row of a and b as an element of GF(2^cols).
Routines elements(const Job &job) {
  NTL::GF2X modulus;
  for (size_t i = 0; i < job.modulus.size(); i++)
    SetCoeff(modulus, i, job.modulus[i] - '0');
  NTL::GF2E::init(modulus);
  static std::vector<NTL::GF2E> a(job.rows), b(job.rows), c(job.rows);
  scatter(job, job.a, [](long i, long j, long x) { SetCoeff(a[i].LoopHole(), j, x); });
  scatter(job, job.b, [](long i, long j, long x) { SetCoeff(b[i].LoopHole(), j, x); });
  auto read = [](long i, long j) { return rep(coeff(rep(c[i]), j)); };
  if (job.operation == "element-product")
    return {computing(job, "mul", [] { for (size_t i = 0; i < c.size(); i++) mul(c[i], a[i], b[i]); }, read)};
  return {computing(job, "inv", [] { for (size_t i = 0; i < c.size(); i++) inv(c[i], a[i]); }, read)};
}

// primeRoutine holds residues as Field does, in floating point.
template <class Field> Routine primeRoutine(const Job &job, const std::string &form) {
  const Field field(job.q);
  const size_t n = job.rows;
  auto matrix = [&] { return FFLAS::fflas_new(field, n, n); };
  auto *a = matrix(), *b = matrix(), *c = matrix();
  scatter(job, job.a, [&](long i, long j, int64_t x) { field.init(a[i * n + j], x); });
  scatter(job, job.b, [&](long i, long j, int64_t x) { field.init(b[i * n + j], x); });
  if (job.operation == "product") {
    const auto plain = FFLAS::FflasNoTrans;
    return computing(
        job, "fgemm<" + form + ">",
        [=] { FFLAS::fgemm(field, plain, plain, n, n, n, field.one, a, n, b, n, field.zero, c, n); },
        [=, &job](long i, long j) { return (static_cast<long>(c[i * n + j]) + job.q) % job.q; });
  }
  return ranking("Rank<" + form + ">", [=] {
    FFLAS::fassign(field, n, n, a, n, c, n);
    return FFPACK::Rank(field, n, n, c, n);
  });
}

// primeMatrices tries residues that are centred on zero, whose sums overflow latest.
Routines primeMatrices(const Job &job) {
  using Float = Givaro::ModularBalanced<float>;
  Routines routines = {primeRoutine<Givaro::ModularBalanced<double>>(job, "double")};
  if (job.q <= Float::maxCardinality())
    routines.push_back(primeRoutine<Float>(job, "float"));
  return routines;
}

Routines binaryMatrices(const Job &job) {
  auto matrix = [&] { return mzd_init(job.rows, job.cols); };
  mzd_t *a = matrix(), *b = matrix(), *c = matrix();
  scatter(job, job.a, [=](long i, long j, long x) { mzd_write_bit(a, i, j, x); });
  scatter(job, job.b, [=](long i, long j, long x) { mzd_write_bit(b, i, j, x); });
  auto read = [=](long i, long j) { return mzd_read_bit(c, i, j); };
  if (job.operation == "product")
    return {
        computing(job, "mzd_mul", [=] { mzd_mul(c, a, b, 0); }, read),
        computing(job, "mzd_mul_m4rm", [=] { mzd_mul_m4rm(c, a, b, 0); }, read),
    };
  mzp_t *p = mzp_init(job.rows), *q = mzp_init(job.cols);
  return {
      ranking("mzd_ple", [=] { return mzd_ple(mzd_copy(c, a), p, q, 0); }),
      ranking("mzd_echelonize", [=] { return mzd_echelonize(mzd_copy(c, a), 0); }),
      ranking("mzd_echelonize_m4ri", [=] { return mzd_echelonize_m4ri(mzd_copy(c, a), 0, 0); }),
      ranking("mzd_echelonize_pluq", [=] { return mzd_echelonize_pluq(mzd_copy(c, a), 0); }),
  };
}

// extensionMatrices tries both of M4RIE's forms: packed, and sliced into bits.
Routines extensionMatrices(const Job &job) {
  gf2e *field = gf2e_init(std::stoul(std::string(job.modulus.rbegin(), job.modulus.rend()), nullptr, 2));
  auto matrix = [&] { return mzed_init(field, job.rows, job.cols); };
  mzed_t *a = matrix(), *b = matrix(), *c = matrix();
  scatter(job, job.a, [=](long i, long j, long x) { mzed_write_elem(a, i, j, x); });
  scatter(job, job.b, [=](long i, long j, long x) { mzed_write_elem(b, i, j, x); });
  mzd_slice_t *as = mzed_slice(nullptr, a), *bs = mzed_slice(nullptr, b), *cs = mzed_slice(nullptr, c);
  auto read = [=](long i, long j) { return mzed_read_elem(c, i, j); };
  auto readSliced = [=](long i, long j) { return mzd_slice_read_elem(cs, i, j); };
  if (job.operation == "product")
    return {
        computing(job, "mzed_mul", [=] { mzed_mul(c, a, b); }, read),
        computing(job, "mzed_mul_newton_john", [=] { mzed_mul_newton_john(c, a, b); }, read),
        computing(job, "mzd_slice_mul", [=] { mzd_slice_mul(cs, as, bs); }, readSliced),
    };
  mzp_t *p = mzp_init(job.rows), *q = mzp_init(job.cols);
  return {
      ranking("mzed_ple", [=] { return mzed_ple(mzed_copy(c, a), p, q); }),
      ranking("mzd_slice_ple", [=] { return mzd_slice_ple(mzd_slice_copy(cs, as), p, q); }),
      ranking("mzed_echelonize", [=] { return mzed_echelonize(mzed_copy(c, a), 0); }),
      ranking("mzed_echelonize_newton_john", [=] { return mzed_echelonize_newton_john(mzed_copy(c, a), 0); }),
  };
}

Routines routinesFor(const Job &job) {
  if (job.operation == "element-product" || job.operation == "element-inverse")
    return elements(job);
  if (job.q == 2)
    return binaryMatrices(job);
  return job.q % 2 == 0 ? extensionMatrices(job) : primeMatrices(job);
}

} // namespace

int main() {
  std::ios::sync_with_stdio(false);
  Job job;
  std::cin >> job.operation >> job.q >> job.rows >> job.cols >> job.modulus;
  std::cin.ignore();
  for (Scalars *operand : {&job.a, &job.b})
    if (std::cin) {
      operand->resize(2 * job.rows * job.cols);
      std::cin.read(operand->data(), operand->size());
    }
  if (!std::cin) {
    std::cerr << "peer: no job on standard input; run scripts/compare-algebra.sh\n";
    return 2;
  }

  const Routines routines = routinesFor(job);
  std::cout << routines.size() << '\n';
  for (const Routine &routine : routines) {
    const std::string answer = routine.answer();
    std::cout << routine.name << ' ' << answer.size() << '\n' << answer;
  }
  std::cout.flush();

  for (long index, count; std::cin >> index >> count;) {
    const auto start = std::chrono::steady_clock::now();
    routines.at(index).run(count);
    std::cout << std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count() << std::endl;
  }
}

#!/usr/bin/env bash
# Times the public algebra beside NTL, M4RI, M4RIE, FFLAS-FFPACK and Ed25519 on one
# core, and prints the table of docs/performance.md. Its flags are those of tools/peers.
set -euo pipefail

if ! type -P go >/dev/null; then
	echo "compare-algebra.sh: Go is missing. It is at https://go.dev/dl/" >&2
	exit 2
fi
missing() {
	echo "compare-algebra.sh: $1 is missing. On Debian: apt-get install $2" >&2
	status=2
}
status=0
cxx=${CXX:-g++}
type -P taskset >/dev/null || missing taskset util-linux
if type -P "$cxx" >/dev/null; then
	has() { echo "#include <$1>" | "$cxx" -E -x c++ - >/dev/null 2>&1; }
	has NTL/version.h || missing NTL libntl-dev
	has m4ri/m4ri.h || missing M4RI libm4ri-dev
	has m4rie/m4rie.h || missing M4RIE libm4rie-dev
	has fflas-ffpack/config.h || missing FFLAS-FFPACK fflas-ffpack
	has givaro-config.h || missing Givaro libgivaro-dev
	has openblas_config.h || missing OpenBLAS libopenblas-dev
else
	missing "the C++ compiler $cxx" 'g++ libntl-dev libm4ri-dev libm4rie-dev fflas-ffpack libgivaro-dev libopenblas-dev'
fi
[ "$status" = 0 ] || exit "$status"

cd "$(dirname "$0")/../tools"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$cxx" -std=c++17 -O3 -march=native -DNDEBUG -o "$work/peer" peers/native/peer.cc \
	-lntl -lm4rie -lm4ri -lopenblas -lgivaro -lgmpxx -lgmp
CGO_ENABLED=0 go build -o "$work/" ./peers

# On a processor that it does not know, OpenBLAS falls back on kernels without AVX2.
kernels=$(OPENBLAS_VERBOSE=2 "$work/peer" 2>&1 </dev/null | sed -n 's/^Core: //p' || true)
if grep -qw avx2 /proc/cpuinfo && ! [[ $kernels =~ ^(Haswell|Zen|SkylakeX|Cooperlake|SapphireRapids)$ ]]; then
	export OPENBLAS_CORETYPE=Haswell
fi
echo "OpenBLAS uses its kernels for ${OPENBLAS_CORETYPE:-$kernels}."

# Both sides take turns on the last core that this shell may use.
core=$(taskset -cp $$ | grep -o '[0-9]*$')
OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 taskset -c "$core" "$work/peers" -peer "$work/peer" "$@"

#!/usr/bin/env bash
# Builds the release archives and their SHA256SUMS in dist/VERSION.
#
#   scripts/release.sh VERSION [OS/ARCH...]
#
# The same commit and the same versions of Go, GNU tar, gzip and zip give the
# same bytes, whoever builds them and wherever.
set -euo pipefail

die() {
	echo "release.sh: $*" >&2
	exit 2
}

[[ ${1-} =~ ^v[0-9]+\.[0-9]+\.[0-9]+(-[0-9A-Za-z.]+)?$ ]] ||
	die "usage: scripts/release.sh VERSION [OS/ARCH...], with a version such as v1.0.0"
version=$1
shift
(($#)) || set -- {linux,darwin,windows}/{amd64,arm64}
for tool in go git tar gzip zip sha256sum; do
	command -v "$tool" >/dev/null || die "$tool is needed"
done
[[ $(tar --version) == *GNU* ]] || die "tar must be GNU tar"

cd "$(dirname "$0")/.."
dist=$PWD/dist/$version
git diff --quiet HEAD || echo "release.sh: building HEAD, without the changes that are not committed" >&2

# Nothing of the builder's may reach an archive: settings, paths, times or owners.
export CGO_ENABLED=0 GOFLAGS=-mod=readonly GOWORK=off GOAMD64=v1 GOARM64=v8.0 GOFIPS140=off LC_ALL=C TZ=UTC
unset GOOS GOARCH GOWASM GOEXPERIMENT GZIP ZIP ZIPOPT TAR_OPTIONS
commit_time=$(git log -1 --format=%ct)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work"/{source,archives,common/completions}
git archive HEAD | tar -x -C "$work/source"
cd "$work/source"

build() {
	go build -trimpath -buildvcs=false -ldflags "-s -w -X main.version=$version" -o "$1/" ./cmd/ranksign
}

list_modules() {
	go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' "$1"
}

# The licences of Go and of the modules in the command and the page ask to go with them.
print_notices() {
	{
		echo "Go $(go env GOROOT)"
		{
			list_modules ./cmd/ranksign
			GOOS=js GOARCH=wasm list_modules ./web/wasm
		} | sort -u
	} | while read -r module directory; do
		printf '==== %s\n\n' "$module"
		cat "$directory"/LICEN[CS]E* 2>/dev/null || cat "$directory/UNLICENSE"
		echo
	done
}

cp -R LICENSE README.md docs "$work/common"
go run ./web -o "$work/common/ranksign.html" >/dev/null
build "$work/host"
"$work/host/ranksign" completion bash >"$work/common/completions/ranksign.bash"
"$work/host/ranksign" completion zsh >"$work/common/completions/_ranksign"
"$work/host/ranksign" completion fish >"$work/common/completions/ranksign.fish"
"$work/host/ranksign" completion powershell >"$work/common/completions/ranksign.ps1"

for target; do
	name=ranksign-$version-${target/\//-}
	echo "building $name" >&2
	(
		export GOOS=${target%/*} GOARCH=${target#*/}
		cp -R "$work/common" "$work/$name"
		build "$work/$name"
		print_notices >"$work/$name/THIRD-PARTY-LICENSES"
		cd "$work"
		chmod -R u=rwX,go=rX,a-s "$name"
		find "$name" -exec touch -d "@$commit_time" {} +
		if [[ $GOOS == windows ]]; then
			find "$name" -type f | sort | zip -q -X -9 "archives/$name.zip" -@
		else
			tar -c --format=ustar --sort=name --owner=0 --group=0 --numeric-owner "$name" | gzip -9n >"archives/$name.tar.gz"
		fi
	)
done

cd "$work/archives"
sha256sum ranksign-* >SHA256SUMS
rm -rf "$dist"
mkdir -p "$dist"
cp ./* "$dist"
cat SHA256SUMS

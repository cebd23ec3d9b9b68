#!/usr/bin/env bash
# Measures the command beside minisign, for the figures of docs/cli.md. It needs
# minisign, hyperfine, GNU time and 1 GiB in the temporary directory.
set -euo pipefail

for tool in go minisign hyperfine time; do
	type -P "$tool" >/dev/null || {
		echo "compare-minisign.sh: $tool is needed" >&2
		exit 2
	}
done

cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
CGO_ENABLED=0 go build -trimpath -ldflags '-s -w' -o "$work/" ./cmd/ranksign # as in a release
cd "$work"
export PATH=$work:$PATH RANKSIGN_PASSPHRASE=benchmark

head -c 1G /dev/urandom >large
echo hello >small
sync large # or the first run would share the machine with the write-back
{
	# minisign's key has no passphrase, since unlocking one would add seconds.
	minisign -G -W -p mini.pub -s mini.key
	minisign -S -s mini.key -m small
	ranksign keygen -o protected
	cp protected.key plain.key
	ranksign passwd -k plain.key --no-passphrase
	ranksign sign -k plain.key small
} >/dev/null

compare() {
	printf '\n== %s\n' "$1"
	shift
	hyperfine --shell=none --style=basic "$@"
}
compare 'Sign 1 GiB' --warmup 1 --runs 5 'minisign -S -s mini.key -m large' \
	'ranksign sign -f -k plain.key large' 'ranksign sign -f -k protected.key large'
compare 'Verify 1 GiB' --warmup 1 --runs 5 'minisign -V -p mini.pub -m large' 'ranksign verify -p protected.pub large'
compare 'Verify a small file' --warmup 10 --runs 200 'minisign -V -p mini.pub -m small' 'ranksign verify -p protected.pub small'

printf '\n== Peak memory\n'
peak() { command time -f '%M KiB, %e s: %C' "$@" 2>&1 >/dev/null; }
for key in plain protected; do
	peak ranksign sign -f -k $key.key large
	head -c 10G /dev/zero | peak ranksign sign -f -k $key.key -s 10-GiB-pipe.rsig -
done
peak ranksign verify -p protected.pub large
head -c 10G /dev/zero | peak ranksign verify -p protected.pub -s 10-GiB-pipe.rsig -

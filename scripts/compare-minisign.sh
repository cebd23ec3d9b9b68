#!/usr/bin/env bash
# Measures the command for docs/performance.md: a large file beside minisign and
# b3sum, its peak memory, and 10,000 small files beside 1,000. It needs those two,
# hyperfine, GNU time and 1 GiB in the temporary directory.
set -euo pipefail

for tool in go minisign b3sum hyperfine time; do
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
	'ranksign sign -f -k plain.key large' 'ranksign sign -f -k protected.key large' 'b3sum large'
compare 'Verify 1 GiB' --warmup 1 --runs 5 'minisign -V -p mini.pub -m large' 'ranksign verify -p protected.pub large'
compare 'Verify a small file' --warmup 10 --runs 200 'minisign -V -p mini.pub -m small' 'ranksign verify -p protected.pub small'

for count in 1000 10000; do
	mkdir $count
	seq $count | split --lines=1 --suffix-length=3 - $count/
done
compare 'Sign many small files' --warmup 1 --runs 3 --parameter-list count 1000,10000 \
	'sh -c "ranksign sign -f -k plain.key {count}/*"'
compare 'Verify many small files' --warmup 1 --runs 3 --parameter-list count 1000,10000 \
	'sh -c "ranksign verify -p protected.pub {count}/*"'

printf '\n== Peak memory\n'
peak() { command time -f '%M KiB, %e s: %C' "$@" 2>&1 >/dev/null; }
for key in plain protected; do
	peak ranksign sign -f -k $key.key large
	head -c 10G /dev/zero | peak ranksign sign -f -k $key.key -s 10-GiB-pipe.rsig -
done
peak ranksign verify -p protected.pub large
head -c 10G /dev/zero | peak ranksign verify -p protected.pub -s 10-GiB-pipe.rsig -

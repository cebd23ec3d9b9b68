#!/usr/bin/env bash
# Runs one shard of an experiment as a task of a Slurm job array. The arguments
# are the number of shards, and then what follows "ranksign experiment":
#
#   sbatch --array=1-100 experiment.sbatch 100 failure n16-q8 --trials 1e9
#   ranksign experiment merge shard-*.json
#
# If merge names missing shards, submit the same with those after --array.
#
#SBATCH --job-name=ranksign-experiment
#SBATCH --cpus-per-task=1
#SBATCH --time=12:00:00
#SBATCH --output=shard-%a.log
set -euo pipefail
shards=$1 shard=$SLURM_ARRAY_TASK_ID
export GOMAXPROCS=$SLURM_CPUS_PER_TASK

# At the time limit Slurm sends SIGTERM. With exec, Slurm waits for the command
# itself, which then prints what it has counted.
exec ranksign experiment "${@:2}" --shard "$shard/$shards" --json >"shard-$shard.json"

#!/usr/bin/env bash
# Makes one share of the solver's guesses as a task of a Slurm job array. The
# first task to find an answer writes answer.json, and cancels the rest. The
# arguments are the number of shards, and then what follows "ranksign solve":
#
#   sbatch --array=1-100 solve.sbatch 100 problem.json
#
#SBATCH --job-name=ranksign-solve
#SBATCH --cpus-per-task=1
#SBATCH --time=12:00:00
#SBATCH --output=solve-%a.log
set -euo pipefail
shards=$1 shard=$SLURM_ARRAY_TASK_ID
export GOMAXPROCS=$SLURM_CPUS_PER_TASK

# Any status but 0 ends this task here, and leaves the others running.
ranksign solve "${@:2}" --shard "$shard/$shards" --json >"solve-$shard.json"
mv "solve-$shard.json" answer.json
scancel "$SLURM_ARRAY_JOB_ID"

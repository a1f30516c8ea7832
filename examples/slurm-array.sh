#!/bin/bash
# Runs tailcast fit or evaluate as a Slurm job array, and merges the shards in a job that waits for it.
#
#   slurm-array.sh SHARDS FOLDER fit|evaluate FILE... [FLAG...]
#
# The result is FOLDER/model.json or FOLDER/scores.json. If tasks fail, give the same command again:
# it submits only the shards that are missing. It prints the ids of the jobs that it submits.
# TAILCAST names the command, and CPUS the cores per task. sbatch reads SBATCH_PARTITION and the like itself.
set -euo pipefail
tailcast=${TAILCAST:-tailcast}

# Slurm runs this same file for each job, so that arguments reach tailcast without being quoted again.
case ${1:-} in
--task)
  count=$2 folder=$3
  shift 3
  exec "$tailcast" "$@" --shard "$SLURM_ARRAY_TASK_ID/$count" --out "$folder/$SLURM_ARRAY_TASK_ID.shard"
  ;;
--merge)
  cd -- "$2"
  [[ $3 == fit ]] && exec "$tailcast" merge ./*.shard --out model.json
  exec "$tailcast" merge ./*.shard --json --out scores.json
  ;;
esac

if [[ $# -lt 4 || ! $1 =~ ^[1-9][0-9]*$ || ! $3 =~ ^(fit|evaluate)$ ]]; then
  echo "usage: $0 SHARDS FOLDER fit|evaluate FILE... [FLAG...]" >&2
  exit 2
fi
TAILCAST=$(type -P -- "$tailcast") || { echo "error: cannot find $tailcast; set TAILCAST to its path" >&2; exit 2; }
TAILCAST=$(realpath -s -- "$TAILCAST")
export TAILCAST
mkdir -p -- "$2"
count=$1 folder=$(realpath -- "$2")
shift 2

# Finished shards are kept, so they must be of this very command and these very files.
run=$(
  printf '%q\n' "$count" "$@"
  for word in "$@"; do
    for file in "$word" "${word#--*=}"; do
      [[ ! -f $file ]] || stat -L -c '%s %y' -- "$file"
      # A folder stands for the files under it that tailcast reads.
      [[ ! -d $file ]] || (cd -- "$file" && find -L . -mindepth 1 \( -name '.*' -o -name '*.idx' -o -name '*.index' -o -samefile "$folder" \) -prune \
        -o -type f -printf '%p %s %T@\n' | LC_ALL=C sort)
    done
  done
)
if [[ -e $folder/run && $(<"$folder/run") != "$run" ]]; then
  echo "error: $folder holds a run with other arguments or data; remove it, or choose another folder" >&2
  exit 1
fi
printf '%s\n' "$run" >"$folder/run"

missing=
for ((i = 1; i <= count; i++)); do [[ -e $folder/$i.shard ]] || missing+=${missing:+,}$i; done

submit=(sbatch --parsable --cpus-per-task "${CPUS:-1}")
logs=${folder//%/%%}
if [[ -n $missing ]]; then
  array=$("${submit[@]}" --job-name tailcast --array "$missing" --output "$logs/%a.log" "$0" --task "$count" "$folder" "$@")
  echo "array ${array%%;*}"
  submit+=(--dependency "afterok:${array%%;*}" --kill-on-invalid-dep yes)
fi
merge=$("${submit[@]}" --job-name tailcast-merge --output "$logs/merge.log" "$0" --merge "$folder" "$1")
echo "merge ${merge%%;*}"

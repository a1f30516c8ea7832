#!/bin/bash
# Tries slurm-array.sh on a throwaway one-host Slurm on loopback, for fit and for evaluate: kills one of four tasks,
# submits again, and compares the merged result with that of a plain run. Needs a built checkout, and Debian's slurmctld,
# slurmd, slurm-client and munge. All state is in a temporary folder, and the daemons are stopped at the end.
set -euo pipefail
here=$(dirname -- "$(realpath -- "$0")")
host=$(hostname -s)
# The daemons listen on the address of the host's own name.
[[ $(getent ahostsv4 "$(hostname)") == 127.0.0.1\ * ]] || { echo "error: $host must resolve to 127.0.0.1" >&2; exit 1; }
work=$(mktemp -d)
daemons=()
export PATH=$PATH:/usr/sbin SLURM_CONF=$work/slurm.conf TAILCAST=$work/tailcast

finish() {
  local status=$?
  ((status == 0)) || { tail -n 8 "$work"/*.log "$work"/*/*.log >&2 || true; }
  timeout 5 scancel --user "$(id -un)" 2>/dev/null || true
  kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$work"
}
trap finish EXIT

await() {
  for _ in {1..240}; do "$@" && return; sleep 0.5; done
  echo "error: gave up waiting for: $*" >&2
  exit 1
}
is_idle() { [[ $(sinfo --noheader --format %t 2>/dev/null) == idle ]]; }
is_drained() { [[ -z $(squeue --noheader) ]]; }

cd "$work"
chmod 755 .
mkdir state spool
echo CgroupPlugin=cgroup/v1 >cgroup.conf
cat >slurm.conf <<CONF
ClusterName=check
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=${PORT:-16817}
SlurmdPort=$((${PORT:-16817} + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=127.0.0.1 CPUs=2
PartitionName=check Nodes=$host Default=YES State=UP
CONF
(umask 077 && head -c 128 /dev/urandom >munge.key)
munged --foreground --key-file "$work/munge.key" --socket "$work/munge.socket" \
  --pid-file "$work/munge.pid" --seed-file "$work/munge.seed" &>munged.log &
daemons+=($!)
await test -S munge.socket
slurmctld -D &>slurmctld.log &
daemons+=($!)
slurmd -D -N "$host" &>slurmd.log &
daemons+=($!)
await is_idle

printf '#!/bin/bash\nexec %q %q "$@"\n' "$(command -v node)" "$here/../apps/cli/bin/tailcast.js" >tailcast
chmod +x tailcast
# This threshold holds task 3 in the middle of its first fit, so that the kill always finds it at work.
cat >threshold.mjs <<PLUGIN
import { existsSync, writeFileSync } from "node:fs";
import binned from "$here/binned-threshold.js";
export default {
  ...binned,
  fit(sample, level) {
    if (process.env.SLURM_ARRAY_TASK_ID === "3" && !existsSync("held")) {
      writeFileSync("held", "");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120_000);
    }
    return binned.fit(sample, level);
  },
};
PLUGIN
./tailcast simulate --years 2 --members 9 --quiet --out "it's rain.csv"

# Takes the name of the merged result, and then the command.
check() {
  local result=$1 folder="$2 run" array
  shift
  rm -f held
  array=$("$here/slurm-array.sh" 4 "$folder" "$@" | sed -n 's/^array //p')
  await test -e held
  scancel --signal KILL --full "${array}_3"
  await is_drained
  [[ ! -e $folder/3.shard && ! -e $folder/$result ]] || { echo "error: the killed task left a result" >&2; exit 1; }
  echo "after the kill:" "$folder"/*.shard

  "$here/slurm-array.sh" 4 "$folder" "$@"
  await is_drained
  [[ $1 == fit ]] || set -- "$@" --json
  ./tailcast "$@" --quiet --out "$result"
  cmp "$result" "$folder/$result"
  echo "the merged $result is byte for byte that of one run"
}

common=("it's rain.csv" --by "lead,station" --threshold ./threshold.mjs)
check model.json fit "${common[@]}" --method cst --refits 10
check scores.json evaluate "${common[@]}" --methods "climatology,cst,auto" --exceed 10

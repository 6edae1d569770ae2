# shellcheck shell=bash
# Starts and stops a standalone Spark cluster on loopback. Source it with $root set to the repository.
# Everything runs in a process group of its own, so a worker is stopped together with its executors.
set -m

export SPARK_HOME=${root:?}/target/spark-home SPARK_SCALA_VERSION=2.13
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
scratch=$(mktemp -d)
export SPARK_LOCAL_DIRS=$scratch/tmp
mkdir "$SPARK_LOCAL_DIRS"
groups=()

# start LOG COMMAND...: runs the command in the background, and sets $started to its process group.
start() {
  local log=$1
  shift
  : >"$log"
  "$@" >"$log" 2>&1 </dev/null &
  started=$!
  groups+=("$started")
}

# finish GROUP: waits for what start began, ends whatever it left behind, and returns its exit code.
finish() {
  local code=0 i
  wait "$1" 2>/dev/null || code=$?
  kill -KILL -- "-$1" 2>/dev/null || true
  for i in "${!groups[@]}"; do
    if [ "${groups[i]}" = "$1" ]; then unset 'groups[i]'; fi
  done
  return "$code"
}

# stop GROUP: kills it without warning, as a crash would.
stop() {
  kill -KILL -- "-$1" || true
  finish "$1" || true
} 2>/dev/null

stop_all() {
  local group
  for group in ${groups[@]+"${groups[@]}"}; do stop "$group"; done
  rm -rf "$scratch"
}
trap stop_all EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP

# await GROUP COMMAND...: repeats the command until it succeeds. Fails if the group's leader ends
# first, or after about five minutes.
await() {
  local group=$1 deadline=$((SECONDS + 300))
  shift
  until "$@"; do
    if ! kill -0 "$group" 2>/dev/null || [ "$SECONDS" -gt "$deadline" ]; then return 1; fi
    sleep 0.05
  done
}

# daemon NAME READY CLASS ARGUMENT...: starts one of Spark's daemons, and waits for READY in its log.
daemon() {
  local log=$scratch/$1.log ready=$2
  shift 2
  start "$log" "${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$root/src/spark/jvm.options" -Xmx512m \
    -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djava.io.tmpdir="$SPARK_LOCAL_DIRS" \
    -Dspark.master.rest.enabled=false -cp "$SPARK_HOME/jars/*" "$@" --host 127.0.0.1 --webui-port 0
  await "$started" grep -qs "$ready" "$log" || {
    tail -n 30 "$log" >&2
    return 1
  }
}

# The launcher builds the job jar and fetches Spark when it sees --spark.
build() {
  "$root/beamhop" sweep --spark local --help >/dev/null
}

# start_master PORT: sets $master to its URL. Port 0 takes any that is free.
start_master() {
  daemon master 'elected leader' org.apache.spark.deploy.master.Master --port "$1" || return
  master=$(grep -o -m 1 'spark://127.0.0.1:[0-9]*' "$scratch/master.log")
}

# start_worker NAME: a worker with one core.
start_worker() {
  daemon "$1" 'Successfully registered' org.apache.spark.deploy.worker.Worker "$master" \
    --cores 1 --memory 2g --work-dir "$scratch/$1"
}

#!/usr/bin/env bash
# Runs the ecl command, after building it if it is missing or older than its sources.
set -euo pipefail
self=${BASH_SOURCE[0]}
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in /*) self=$link ;; *) self=$(dirname "$self")/$link ;; esac
done
root=$(CDPATH= cd "$(dirname "$self")" && pwd)
app=$root/ecl-examples/target/app
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
options=(-XX:+UseParallelGC "@$root/ecl-examples/src/main/zip/jvm.options" -cp "$app/*${ECL_CLASSPATH:+:$ECL_CLASSPATH}")
case ${JAVA_OPTS:-} in *+Use*GC*) options=("${options[@]:1}") ;; esac
main=io.ecl.examples.cli.EclCommand

stale() {
  [ ! -f "$app/built" ] || [ -n "$(find "$root/pom.xml" "$root"/ecl-{core,matrix,general,fli,io,examples}/{pom.xml,src/main} \
    -newer "$app/built" -print -quit)" ]
}

# Parses the classes of a run once, for every later start. A run over an earlier one loads the most.
archive() {
  "$java" -XX:TieredStopAtLevel=1 "${options[@]}" $main demo --out "$app/warm-up"
  "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$app/classes.txt" "${options[@]}" $main demo --out "$app/warm-up"
  "$java" -Xshare:dump -XX:SharedClassListFile="$app/classes.txt" -XX:SharedArchiveFile="$app/classes.jsa" -cp "$app/*"
}

build() {
  echo "Building ecl..." >&2
  rm -rf "$app"
  (cd "$root" && mvn -q -B -Dmaven.test.skip -DskipZip -pl ecl-examples -am package) >&2 || exit 1
  cp "$root/ecl-examples/target/ecl-examples.jar" "$app"
  archive >/dev/null 2>&1 || true
  rm -rf "$app/warm-up" "$app/classes.txt"
  touch "$app/built"
}

if stale; then
  mkdir -p "$root/target"
  (
    if command -v flock >/dev/null; then flock 9; fi
    if stale; then build; fi
  ) 9>"$root/target/build.lock"
fi
# shellcheck disable=SC2086
exec "$java" -XX:SharedArchiveFile="$app/classes.jsa" "${options[@]}" ${JAVA_OPTS:-} $main "$@"

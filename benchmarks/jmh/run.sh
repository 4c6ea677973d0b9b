#!/bin/sh
# Builds the library and runs the JMH benchmarks. Arguments go to JMH: run.sh RunningText -f 3
set -eu
cd "$(dirname "$0")/../.."
# The folder in which two public sets lie. If they cannot be had, only the benchmarks that read them fail.
folder_of() {
  "${PYTHON:-.venv/bin/python}" -m eval.data "$1" >/dev/null &&
    found=$("${PYTHON:-.venv/bin/python}" -m eval.data "$2") && dirname "$found"
}
TEXTS_DIR=${TEXTS_DIR:-$(folder_of word-forms common-voice || true)}
COLLECTIONS_DIR=${COLLECTIONS_DIR:-$(folder_of num freebsd || true)}
export TEXTS_DIR COLLECTIONS_DIR
mvn -q -B -f plugin/lucene install -Dmaven.test.skip=true
mvn -q -B -f benchmarks/jmh compile
target=benchmarks/jmh/target
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$target/classes:$target/dependency/*" org.openjdk.jmh.Main "$@"

#!/bin/sh
# Builds the library and runs the JMH benchmarks. Arguments go to JMH: run.sh RunningText -f 3
set -eu
cd "$(dirname "$0")/../.."
mvn -q -B -f plugin/lucene install -Dmaven.test.skip=true
mvn -q -B -f benchmarks/jmh compile
target=benchmarks/jmh/target
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$target/classes:$target/dependency/*" org.openjdk.jmh.Main "$@"

#!/bin/sh
# Tycho needs Maven 3.9. The Maven that is installed fetches it once, from the repositories it is
# set up for; then this script runs it.
set -eu

release=3.9.16
home=${MAVEN_USER_HOME:-$HOME/.m2}/distributions/apache-maven-$release

fetch() {
  if ! command -v mvn >/dev/null; then
    echo "mvnw: Maven is not on the PATH; install any Maven 3 and try again" >&2
    exit 1
  fi
  echo "mvnw: fetching Maven $release" >&2
  mkdir -p "$(dirname "$home")"
  download=$(mktemp -d "$home.XXXXXX")
  # Away from the project, whose Tycho extension an older Maven cannot load.
  (
    cd "$download"
    mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact="org.apache.maven:apache-maven:$release:tar.gz:bin" -DoutputDirectory=. >&2
    tar -xzf "apache-maven-$release-bin.tar.gz"
  )
  [ -d "$home" ] || mv "$download/apache-maven-$release" "$home"
  rm -rf "$download"
}

[ -x "$home/bin/mvn" ] || fetch
exec "$home/bin/mvn" "$@"

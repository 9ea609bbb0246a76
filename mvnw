#!/bin/sh
# Runs the pinned Maven. Any installed Maven 3.x fetches it once, through the user's own settings.
set -eu
. "$(dirname "$0")/releng/shell/tools.sh"
version=3.9.16
sha512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6
dists=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/dists
home=$dists/apache-maven-$version

require_jdk
if [ ! -x "$home/bin/mvn" ]; then
  require_command mvn maven
  mkdir -p "$dists"
  tmp=$(mktemp -d "$dists/tmp.XXXXXX")
  # From an empty folder: an older Maven cannot read a Tycho project.
  (cd "$tmp" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.)
  archive=$tmp/apache-maven-$version-bin.tar.gz
  actual=$({ sha512sum "$archive" 2>/dev/null || shasum -a 512 "$archive"; } | cut -d' ' -f1)
  [ "$actual" = "$sha512" ] || { say "checksum mismatch in $archive"; exit 1; }
  tar -xzf "$archive" -C "$tmp"
  mv "$tmp/apache-maven-$version" "$home"
  rm -rf "$tmp"
fi
exec "$home/bin/mvn" "$@"

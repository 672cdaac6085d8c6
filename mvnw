#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs. An older Maven is asked to fetch one, so that the
# download goes through the mirror in your own settings.
set -eu
version=3.9.16

if ! command -v mvn >/dev/null 2>&1; then
  echo "mvnw: Maven is not installed. Install any Maven 3 and a JDK 17 or later." >&2
  exit 1
fi

cache=${XDG_CACHE_HOME:-$HOME/.cache}/forebay
fetched=$cache/apache-maven-$version/bin/mvn
[ ! -x "$fetched" ] || exec "$fetched" "$@"

# Outside the checkout, whose .mvn/extensions.xml an old Maven cannot load.
case $(cd / && mvn -B --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p') in
  3.9.* | 3.[1-9][0-9].*) exec mvn "$@" ;;
esac

echo "mvnw: fetching Maven $version" >&2
mkdir -p "$cache"
scratch=$(mktemp -d "$cache/fetch.XXXXXX")
(cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
  -Dartifact="org.apache.maven:apache-maven:$version:zip:bin" -DoutputDirectory=. >&2)
[ -x "$fetched" ] || mv "$scratch/apache-maven-$version" "$cache/"
rm -rf "$scratch"
exec "$fetched" "$@"

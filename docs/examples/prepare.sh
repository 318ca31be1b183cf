# What the examples' builds share. It sets $core to the cldc jar, which it builds if that is missing or
# stale, and leaves an empty folder `target`.
root=../../..
maven() { mvn --batch-mode --quiet "$@" >&2; }
newest_core() { ls -t "$root"/core/target/cornu-core-*-cldc.jar 2>/dev/null | head -n 1; }

core=$(newest_core)
if [ -z "$core" ] || [ -n "$(find "$root/core/src/main" "$root/core/pom.xml" -newer "$core")" ]; then
  maven --file "$root/pom.xml" --projects core --also-make -DskipTests package
  core=$(newest_core)
fi
rm -rf target
mkdir target

# Copies the jars of a profile in tools.xml into target/tools.
fetch() {
  maven --file ../tools.xml --activate-profiles "$1" dependency:copy-dependencies \
    -Dmdep.stripVersion -DoutputDirectory="$PWD/target/tools"
}

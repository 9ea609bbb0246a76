# Sourced with $root set to the checkout: builds the product where it is missing or older than its sources.
. "$root/releng/shell/tools.sh"

build_stamp=$root/releng/org.kigumi.product/target/built
spark_jar=$root/cluster/org.kigumi.study.spark/target/kigumi-spark.jar

# Whether a file is newer than the sources, and than any further ones that are named. Folders are compared too, so that a deleted file counts as a change.
is_current() {
  built=$1
  shift
  [ -f "$built" ] && [ -z "$(cd "$root" &&
    find pom.xml target-platform bundles/pom.xml bundles/*/* translations/*/* examples/*.* features/*/* releng/org.kigumi.*/* "$@" \
      \( -name target -o -name src-gen -o -name "src_*" \) -prune -o -newer "$built" -print | head -n 1)" ]
}

build_product() {
  log=$root/target/build.log
  say "building the product (a few minutes the first time); the log is $log"
  mkdir -p "$root/target"
  (cd "$root" && ./mvnw -B -Dmaven.test.skip "$@" clean package) >"$log" 2>&1 || {
    tail -n 30 "$log" >&2
    say "the build failed"
    exit 1
  }
}

# Sets $product to the folder of the product that was built for this system.
locate_product() {
  product=$root/releng/org.kigumi.product/target/products/kigumi
  case $(uname) in
    Darwin) product=$product/macosx/cocoa/aarch64/Kigumi.app/Contents/Eclipse ;;
    *) product=$product/linux/gtk/x86_64 ;;
  esac
}

require_product() {
  require_jdk
  is_current "$build_stamp" || (
    # Of several calls at once, one builds and the others wait for it.
    ! command -v flock >/dev/null || flock 9
    is_current "$build_stamp" || build_product
  ) 9<"$root/pom.xml"
  locate_product
}

# Where the user has no Spark, the one that the build lays out stands in.
require_spark() {
  require_jdk
  if [ -z "${KIGUMI_SPARK_JAR:-}" ]; then
    is_current "$spark_jar" cluster/pom.xml cluster/spark-home/pom.xml cluster/org.kigumi.study.spark/pom.xml cluster/org.kigumi.study.spark/src || build_product -Pspark
    export KIGUMI_SPARK_JAR="$spark_jar"
  fi
  [ -n "${SPARK_HOME:-}" ] || command -v spark-submit >/dev/null || export SPARK_HOME="$root/cluster/spark-home"
}

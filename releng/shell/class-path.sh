# Sourced with $root set to the checkout: compiles the bundles onto a plain class path, under target/quick.
. "$root/releng/shell/tools.sh"
require_jdk

quick=$root/target/quick
model=$root/bundles/org.kigumi.model
providers=$model.edit/src-gen

# Copies the target platform's jars, the compiler and JUnit's launcher through Maven, once.
fetch_libraries() {
  [ "$quick/lib" -nt "$root/target-platform/kigumi.target" ] && return
  say "fetching libraries"
  rm -rf "$quick/lib" "$quick/fetch"
  mkdir -p "$quick/fetch"
  {
    echo '<project><modelVersion>4.0.0</modelVersion><groupId>quick</groupId><artifactId>quick</artifactId><version>1</version>'
    echo '<build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><version>3.7.0</version><configuration><artifactItems>'
    grep '<dependency>' "$root/target-platform/kigumi.target" | grep -Ev 'junit|cocoa|win32' | sed 's/dependency>/artifactItem>/g'
    grep '<artifactItem>' "$root/bundles/org.kigumi.result.ui/pom.xml" | grep -v natives
    echo '<artifactItem><groupId>org.eclipse.jdt</groupId><artifactId>ecj</artifactId><version>3.44.0</version></artifactItem>'
    echo '<artifactItem><groupId>org.junit.platform</groupId><artifactId>junit-platform-console-standalone</artifactId><version>1.14.5</version></artifactItem>'
    echo '</artifactItems></configuration></plugin></plugins></build></project>'
  } >"$quick/fetch/pom.xml"
  (cd "$quick/fetch" && "$root/mvnw" -B -q -Dtycho.mode=maven dependency:copy -DoutputDirectory=lib) >&2
  mv "$quick/fetch/lib" "$quick/lib"
  touch "$quick/lib"
}

generate_model() {
  [ "$model/src-gen/org/kigumi/model/KigumiPackage.java" -nt "$model/model/kigumi.ecore" ] && [ -d "$providers" ] && return
  say "generating the model"
  rm -rf "$model/src-gen" "$providers"
  (cd "$root" && ./mvnw -B -q -Dmaven.test.skip compile -pl releng/org.kigumi.codegen,bundles/org.kigumi.model.edit -am) >&2
}

compile() {
  "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "$quick"/lib/ecj-*.jar -21 -encoding UTF-8 -proc:none -g "$@"
}

# Sets $class_path. Messages, the catalogue and plugin.xml are read from where they lie in the checkout.
compile_sources() {
  fetch_libraries
  generate_model
  libraries=$(printf '%s:' "$quick"/lib/*.jar)
  class_path=$quick/classes:$libraries$(printf '%s:' "$root"/bundles/*/src "$root"/bundles/org.kigumi.*/)
  if [ ! -f "$quick/compiled" ] || [ -n "$(find "$root"/bundles/*/src* -name "src_*" -prune -o -newer "$quick/compiled" -print | head -n 1)" ]; then
    rm -rf "$quick/classes" "$quick/compiled"
    compile -properties "$root/releng/rules/compiler.prefs" -failOnWarning "-nowarn:[$model/src-gen:$providers]" \
      -cp "$libraries" -d "$quick/classes" "$root"/bundles/*/src "$model/src-gen" "$providers"
    touch "$quick/compiled"
  fi
}

compile_tests() {
  rm -rf "$quick/tests"
  compile -nowarn -cp "$class_path" -d "$quick/tests" "$@"
  # Tests that are a plug-in have their plugin.xml beside their folder.
  class_path=$quick/tests:$class_path:$1/..
}

# The tests that need whole houses share their helpers, and one warm JVM.
compile_acceptance_tests() {
  compile_tests "$root/tests/org.kigumi.acceptance.tests/src_test" "$root"/bundles/*/src_accept "$@"
}

run_java() {
  # shellcheck disable=SC2086
  "$JAVA_HOME/bin/java" "@$root/features/org.kigumi.launcher/root/jvm/all.args" -Xmx256m -XX:+UseSerialGC -Duser.language=en -Dkigumi.checkout="$root" ${KIGUMI_VMARGS:-} -cp "$class_path" "$@"
}

# Sourced with $root set to the checkout: finds OpenSees, or installs it from conda-forge under target/opensees.

require_opensees() {
  KIGUMI_OPENSEES=${KIGUMI_OPENSEES:-$(command -v OpenSees || echo "$root/target/opensees/bin/OpenSees")}
  export KIGUMI_OPENSEES
  [ ! -x "$KIGUMI_OPENSEES" ] || return 0
  installer=$(command -v micromamba || command -v mamba || command -v conda) || {
    say "OpenSees 3.8.0 is needed: install micromamba, which will fetch it, or set KIGUMI_OPENSEES to the program"
    exit 1
  }
  say "installing OpenSees"
  "$installer" create -y -q -p "$root/target/opensees" --override-channels -c conda-forge opensees=3.8.0 >&2
}

package org.kigumi.result;

import java.util.List;
import java.util.Objects;

/**
 * Where a run came from.
 *
 * @param file that of the house, or empty if it had none
 * @param fingerprint of the house as it was then
 * @param loadCase its id, or empty
 * @param warnings as they were worded for whoever started the run
 * @param plugins those that computed some of it, each as its name and version
 */
public record Provenance(
    String file, String fingerprint, String loadCase, List<String> warnings, List<String> plugins) {
  public static final Provenance UNKNOWN = new Provenance("", "", "", List.of(), List.of());

  /** A file may lack the plug-ins. */
  public Provenance {
    plugins = Objects.requireNonNullElse(plugins, List.of());
  }
}

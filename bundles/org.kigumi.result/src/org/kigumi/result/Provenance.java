package org.kigumi.result;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kigumi.io.WrittenFile;

/**
 * Where a run came from.
 *
 * @param file that of the house, as {@link #nameOf} gives it, or empty if it had none
 * @param fingerprint of the house as it was then
 * @param loadCase its id, or empty
 * @param warnings as they were worded for whoever started the run
 * @param plugins those that computed some of it, each as its name and version
 * @noinstantiate It may gain components.
 */
public record Provenance(
    String file, String fingerprint, String loadCase, List<String> warnings, List<String> plugins) {
  public static final Provenance UNKNOWN = new Provenance("", "", "", List.of(), List.of());

  /** A file may lack the plug-ins. */
  public Provenance {
    plugins = Objects.requireNonNullElse(plugins, List.of());
  }

  /**
   * The way from a result's folder to its house. A result is passed on, so a way through more than
   * one named folder, which could tell of the user or a client, is cut to the file's name.
   */
  public static String nameOf(Path house, Path resultFolder) {
    Path whole = house.toAbsolutePath().normalize();
    Path from = resultFolder.toAbsolutePath().normalize();
    Path near = whole.getParent().getParent();
    return from.startsWith(whole.getParent())
            || near != null && near.getNameCount() > 1 && from.startsWith(near)
        ? from.relativize(whole).toString().replace(File.separatorChar, '/')
        : String.valueOf(whole.getFileName());
  }

  /**
   * Where the house is to be looked for. This machine may remember what the result does not say.
   */
  public Optional<Path> houseOf(Path result) {
    try {
      Path stated = result.resolveSibling(file).normalize();
      return file.isEmpty()
          ? Optional.empty()
          : Optional.of(stated)
              .filter(Files::exists)
              .or(
                  () ->
                      WrittenFile.at(result)
                          .flatMap(
                              written ->
                                  written.inputs().stream()
                                      .filter(input -> input.endsWith(stated.getFileName()))
                                      .findFirst()));
    } catch (InvalidPathException ofAnotherSystem) {
      return Optional.empty();
    }
  }
}

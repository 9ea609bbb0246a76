package org.kigumi.checks.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.result.Json;

/**
 * All the checks of one house. Its fields, in snake case, are the JSON of {@code kigumi check}.
 *
 * @param basis the inputs that the checks share
 * @noinstantiate It may gain components.
 */
public record CheckResult(
    int format,
    String house,
    String fingerprint,
    String notice,
    List<LocalisedRemark> basis,
    List<Check> checks) {
  public static final String FILE = "check.json";

  /** The id of a remark of the basis that doubts the model itself. */
  public static final String WARNING = "basis.warning";

  private static final int FORMAT = 1;
  private static final Messages TEXT = Messages.of(CheckResult.class);

  public static CheckResult of(
      String house, String fingerprint, List<LocalisedRemark> basis, List<Check> checks) {
    return new CheckResult(FORMAT, house, fingerprint, disclaimer(), basis, checks);
  }

  public static String disclaimer() {
    return TEXT.get("notice");
  }

  /** From its file, or the folder of that. */
  public static CheckResult read(Path place) throws InputException {
    Path file = Files.isDirectory(place) ? place.resolve(FILE) : place;
    try {
      CheckResult result = Json.gson().fromJson(TextFile.read(file), CheckResult.class);
      if (result.format > FORMAT) {
        throw TEXT.refusal("file.newer", result.format).in(file);
      }
      result.requireWhole();
      return result;
    } catch (RuntimeException malformed) {
      throw TEXT.refusal("file.unreadable").in(file);
    }
  }

  public Check check(String id) {
    return checks.stream().filter(check -> check.id().equals(id)).findFirst().orElseThrow();
  }

  /** Gson leaves what is missing null, so each part is touched. */
  private void requireWhole() {
    List.of(house, fingerprint, checks.getFirst());
    basis.forEach(LocalisedRemark::words);
    for (Check check : checks) {
      List.of(check.title(), check.formulaNow(), check.verdict());
      Stream.of(check.needs(), check.unconfirmed(), check.notes())
          .flatMap(List::stream)
          .forEach(LocalisedRemark::words);
      check
          .lines()
          .forEach(
              line ->
                  List.of(
                      line.storey(),
                      line.direction(),
                      line.place(),
                      Map.copyOf(line.values()),
                      line.verdict(),
                      line.elements()));
      for (SaSdCurve trace : check.traces()) {
        List.of(trace.chart(), trace.kind());
        Objects.checkFromIndexSize(0, trace.sdMm().length, trace.saGal().length);
      }
    }
  }
}

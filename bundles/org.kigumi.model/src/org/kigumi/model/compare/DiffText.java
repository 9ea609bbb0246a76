package org.kigumi.model.compare;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.model.check.MetamodelLabels;

/** A comparison in words. */
public final class DiffText {
  private static final Messages TEXT = Messages.of(DiffText.class);

  private DiffText() {}

  public static String counts(HouseDiff diff) {
    return diff.changes().isEmpty()
        ? TEXT.get("same")
        : TEXT.get(
            "counts",
            diff.of(HouseDiff.Kind.ADDED).size(),
            diff.of(HouseDiff.Kind.REMOVED).size(),
            diff.of(HouseDiff.Kind.CHANGED).size());
  }

  public static String name(HouseDiff.Kind kind) {
    return TEXT.get(kind.id());
  }

  /** One for each item, and under it one for each value. */
  public static List<String> lines(HouseDiff diff) {
    return diff.changes().stream()
        .flatMap(
            change ->
                Stream.concat(
                    Stream.of(
                        (name(change.kind())
                                + ": "
                                + MetamodelLabels.kindOf(change.subject())
                                + " "
                                + change.id())
                            .strip()),
                    change.values().stream()
                        .map(
                            value ->
                                "    "
                                    + value.label()
                                    + ": "
                                    + shown(value.before())
                                    + " → "
                                    + shown(value.after()))))
        .toList();
  }

  private static String shown(String value) {
    return value.isEmpty() ? "–" : value.replaceAll("\\p{Cc}", " ");
  }
}

package org.kigumi.cad.step;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/** Writes entities, numbering them in turn. */
public final class StepWriter {
  private final StringBuilder data = new StringBuilder();
  private final Map<String, StepToken.Reference> shared = new HashMap<>();
  private long count;

  /** Each value is a {@link StepToken}, text, integer, double or list of these. */
  public StepToken.Reference add(String type, Object... values) {
    return append(type + format(List.of(values)));
  }

  /** For an entity with no identity, such as a point, which is written only once. */
  public StepToken.Reference share(String type, Object... values) {
    return shared.computeIfAbsent(type + format(List.of(values)), this::append);
  }

  public String text(String description, String name, String program, String schema) {
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION"
        + format(List.of(List.of(description), "2;1"))
        + ";\nFILE_NAME"
        + format(
            List.of(
                name,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                List.of(""),
                List.of(""),
                program,
                program,
                ""))
        + ";\nFILE_SCHEMA"
        + format(List.of(List.of(schema)))
        + ";\nENDSEC;\nDATA;\n"
        + data
        + "ENDSEC;\nEND-ISO-10303-21;\n";
  }

  private StepToken.Reference append(String entity) {
    data.append('#').append(++count).append('=').append(entity).append(";\n");
    return new StepToken.Reference(count);
  }

  private static String format(@Nullable Object value) {
    return switch (value) {
      case String text -> StepText.encode(text);
      case Double number -> String.valueOf(number + 0.0);
      case StepToken.Reference reference -> "#" + reference.id();
      case StepToken.Word word ->
          word.text().isEmpty() ? "$" : word.text().equals("*") ? "*" : "." + word.text() + ".";
      case StepToken.Typed typed -> typed.type() + "(" + format(typed.value()) + ")";
      case List<?> list ->
          list.stream().map(StepWriter::format).collect(Collectors.joining(",", "(", ")"));
      case null, default -> String.valueOf(value);
    };
  }
}

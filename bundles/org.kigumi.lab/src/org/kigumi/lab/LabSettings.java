package org.kigumi.lab;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.Specification;

/**
 * What the user has given a bench, as it was typed.
 *
 * @param typed by the parameters' names
 * @param naming what a message calls a parameter: its option, or its label
 */
public record LabSettings(
    Map<String, String> typed, Function<LabParameter, String> naming, CatalogueAccess catalogues) {
  private static final Messages TEXT = Messages.of(LabSettings.class);

  String nameOf(LabParameter parameter) {
    return naming.apply(parameter);
  }

  boolean has(LabParameter parameter) {
    return !textOrNothing(parameter).isEmpty();
  }

  String text(LabParameter parameter) throws InputException {
    if (!has(parameter)) {
      throw TEXT.refusal("missing", nameOf(parameter), explanation(parameter));
    }
    return textOrNothing(parameter);
  }

  /** In SI. Its unit may follow it. */
  double number(LabParameter parameter) throws InputException {
    String text = TextFile.narrow(text(parameter));
    String unit = parameter.measure().symbol();
    double value =
        NumberStyle.UNSHOWN
            .parseRatio(
                text.endsWith(unit) ? text.substring(0, text.length() - unit.length()) : text)
            .orElse(Double.NaN);
    boolean whole = parameter.kind() == LabParameter.Kind.WHOLE;
    if (!(value >= parameter.least() && value <= parameter.most())
        || whole && value != Math.rint(value)) {
      throw TEXT.refusal(
          whole ? "notWhole" : "outOfRange",
          nameOf(parameter),
          TextFile.excerpt(text),
          parameter.least(),
          (Numbers.brief(parameter.most()) + " " + unit).strip());
    }
    return value * parameter.measure().inSi;
  }

  double numberOr(LabParameter parameter, double otherwise) throws InputException {
    return has(parameter) ? number(parameter) : otherwise;
  }

  /** Its place among the parameter's choices. */
  int choice(LabParameter parameter) throws InputException {
    String text = TextFile.narrow(text(parameter));
    return IntStream.range(0, parameter.choices().size())
        .filter(
            i ->
                parameter.choices().get(i).equalsIgnoreCase(text)
                    || parameter.labelOf(parameter.choices().get(i)).equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                TEXT.refusal(
                    "noChoice",
                    nameOf(parameter),
                    TextFile.excerpt(text),
                    String.join(", ", parameter.choices())));
  }

  Specification entry(LabParameter parameter) throws InputException {
    String id = text(parameter);
    for (Specification entry : catalogues.offers(parameter)) {
      if (id.equals(entry.getId())) {
        return entry;
      }
    }
    throw TEXT.refusal(
        parameter.kind() == LabParameter.Kind.JOINT ? "noJoint" : "noEntry",
        nameOf(parameter),
        TextFile.excerpt(id));
  }

  /** As options, so that an entry can tell how it was made. */
  String recipe(LabBench bench) {
    return bench.parameters().stream()
        .filter(parameter -> has(parameter) && parameter.kind() != LabParameter.Kind.FILES)
        .map(
            parameter ->
                "--"
                    + parameter.name()
                    + " "
                    + textOrNothing(parameter).replaceAll("\\s*\n\\s*", "; "))
        .collect(Collectors.joining(" "));
  }

  private static String explanation(LabParameter parameter) {
    return parameter.measure().after(parameter.help())
        + (parameter.choices().isEmpty()
            ? ""
            : " (" + String.join(", ", parameter.choices()) + ")");
  }

  private String textOrNothing(LabParameter parameter) {
    String text = typed.getOrDefault(parameter.name(), "").strip();
    return text.isEmpty() ? parameter.usual() : text;
  }
}

package org.kigumi.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.build.WallLine;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.ui.ObjectLabels;

/**
 * A column of the table of elements.
 *
 * @param value a text, or a length in m
 */
record ElementColumn(String title, int width, boolean numeric, Function<Element, Object> value) {
  private static final Messages TEXT = Messages.of(ElementColumn.class);
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  static List<ElementColumn> all() {
    return List.of(
        text("id", 90, element -> String.valueOf(element.getId())),
        text("kind", 110, MetamodelLabels::kindOf),
        text("place", 190, ObjectLabels::place),
        length("low", ElementPoints::low),
        length("high", ElementPoints::high),
        length("length", ElementColumn::length),
        text(
            "section",
            90,
            element ->
                element instanceof Member member
                    ? Numbers.brief(member.getWidth() * 1000)
                        + "×"
                        + Numbers.brief(member.getDepth() * 1000)
                    : ""),
        text("specification", 320, ObjectLabels::specifications));
  }

  String text(Element element) {
    Object cell = value.apply(element);
    return cell instanceof Double metres
        ? metres.isNaN() ? "" : Numbers.fixed(metres * 1000, 0)
        : cell.toString();
  }

  /** Numbers within a text count by their value, so that C2 comes before C10. */
  List<Element> sorted(List<Element> elements) {
    if (numeric) {
      return elements.stream()
          .sorted(Comparator.comparingDouble(element -> (Double) value.apply(element)))
          .toList();
    }
    Map<Element, String> keys =
        elements.stream()
            .collect(
                Collectors.toMap(
                    Function.identity(),
                    element ->
                        DIGITS
                            .matcher(text(element))
                            .replaceAll(
                                number ->
                                    "0".repeat(Math.max(0, 9 - number.group().length()))
                                        + number.group())));
    return elements.stream()
        .sorted(Comparator.comparing(element -> keys.getOrDefault(element, "")))
        .toList();
  }

  /** Of a member along itself, and of a wall or opening in plan. */
  private static double length(Element element) {
    if (element instanceof Wall || element instanceof Opening) {
      return WallLine.of((Span) element).line().length();
    }
    return element instanceof Span span && !(span instanceof Floor)
        ? Geometry.extent(span).length()
        : Double.NaN;
  }

  private static ElementColumn text(String key, int width, Function<Element, String> value) {
    return new ElementColumn(TEXT.get("column." + key), width, false, value::apply);
  }

  private static ElementColumn length(String key, ToDoubleFunction<Element> value) {
    return new ElementColumn(
        TEXT.get("column." + key),
        95,
        true,
        element -> Geometry.isPlaced(element) ? value.applyAsDouble(element) : Double.NaN);
  }
}

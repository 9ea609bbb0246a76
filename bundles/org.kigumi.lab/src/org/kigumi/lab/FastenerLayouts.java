package org.kigumi.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;

/** Reads where fasteners stand: "circle N R", "grid NXxNY SXxSY" or "X Y", parted by ; or lines. */
final class FastenerLayouts {
  static final int MOST_FASTENERS = 400;

  private static final Messages TEXT = Messages.of(FastenerLayouts.class);

  // In m.
  private static final double NEAREST = 0.003;
  private static final double FURTHEST = 3;

  private FastenerLayouts() {}

  /** From mm to m. Circles start on the X axis, and they and grids are centred on the origin. */
  static List<PlanePoint> parse(String text, String name) throws InputException {
    List<PlanePoint> places = new ArrayList<>();
    for (String part : TextFile.narrow(text).toLowerCase(Locale.ROOT).split("[;\n]")) {
      if (!part.isBlank()) {
        places.addAll(
            part(part.strip())
                .orElseThrow(() -> TEXT.refusal("layout.part", name, TextFile.excerpt(part))));
      }
      if (places.size() > MOST_FASTENERS) {
        break;
      }
    }
    if (places.size() < 2
        || places.size() > MOST_FASTENERS
        || places.stream().anyMatch(place -> place.length() > FURTHEST)) {
      throw TEXT.refusal("layout.size", name, MOST_FASTENERS, FURTHEST * 1000);
    }
    if (leastSpacing(places) < NEAREST) {
      throw TEXT.refusal("layout.same", name, NEAREST * 1000);
    }
    return places;
  }

  static double leastSpacing(List<PlanePoint> places) {
    return IntStream.range(1, places.size())
        .mapToDouble(
            i -> places.stream().limit(i).mapToDouble(places.get(i)::distance).min().orElseThrow())
        .min()
        .orElseThrow();
  }

  private static Optional<List<PlanePoint>> part(String part) {
    String shape = part.replaceFirst("(?s)^(circle|円|grid|格子)?.*", "$1");
    double[] numbers =
        Arrays.stream(part.substring(shape.length()).split("[\\s,:x×、]+"))
            .filter(word -> !word.isEmpty())
            .mapToDouble(word -> NumberStyle.UNSHOWN.parse(word).orElse(Double.NaN))
            .toArray();
    if (Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    return switch (shape) {
      case "circle", "円" ->
          Optional.of(numbers)
              .filter(each -> each.length == 2 && isCount(each[0]))
              .map(FastenerLayouts::circle);
      case "grid", "格子" ->
          Optional.of(numbers)
              .filter(each -> each.length == 4 && isCount(each[0]) && isCount(each[1]))
              .map(FastenerLayouts::grid);
      default ->
          Optional.of(numbers)
              .filter(each -> each.length == 2)
              .map(each -> List.of(place(each[0], each[1])));
    };
  }

  private static boolean isCount(double number) {
    return number >= 1 && number <= MOST_FASTENERS && number == Math.rint(number);
  }

  private static List<PlanePoint> circle(double[] countAndRadius) {
    return IntStream.range(0, (int) countAndRadius[0])
        .mapToDouble(i -> 2 * Math.PI * i / countAndRadius[0])
        .mapToObj(
            angle ->
                place(countAndRadius[1] * Math.cos(angle), countAndRadius[1] * Math.sin(angle)))
        .toList();
  }

  private static List<PlanePoint> grid(double[] countsAndPitches) {
    int along = (int) countsAndPitches[0];
    int across = (int) countsAndPitches[1];
    return IntStream.range(0, along * across)
        .mapToObj(
            i ->
                place(
                    (i % along - (along - 1) / 2.0) * countsAndPitches[2],
                    (Math.floorDiv(i, along) - (across - 1) / 2.0) * countsAndPitches[3]))
        .toList();
  }

  private static PlanePoint place(double x, double y) {
    return new PlanePoint(x / 1000, y / 1000);
  }
}

package org.kigumi.analysis.opensees;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.Skeleton;

/** Lines of Tcl, one command to each. */
final class TclScript {
  /** Tcl has no infinity that OpenSees reads. */
  private static final double UNBOUNDED = 1e15;

  private static final int WORDS_IN_A_LINE = 16;

  private final StringBuilder text = new StringBuilder();

  /** Collections, vectors and curves become lists, and an empty optional an empty one. */
  void command(String name, Object... words) {
    text.append(name);
    Stream.of(words).forEach(word -> text.append(' ').append(word(word)));
    text.append('\n');
  }

  /** A user's text may be in it, so nothing in it can end the comment or carry it on. */
  void comment(String words) {
    text.append("# ").append(words.replaceAll("[\\p{Cc}\\\\]", " ")).append(" \n");
  }

  void verbatim(String tcl) {
    text.append('\n').append(tcl).append('\n');
  }

  String text() {
    return text.toString();
  }

  private static String word(Object value) {
    return switch (value) {
      case Double number -> Float.toString((float) Math.min(number, UNBOUNDED));
      case Vec3 vector -> word(List.of(vector.x(), vector.y(), vector.z()));
      case Skeleton curve ->
          word(
              Arrays.stream(curve.corners())
                  .flatMap(at -> DoubleStream.of(at, curve.force(at)))
                  .boxed()
                  .toList());
      case Optional<?> maybe ->
          maybe.isPresent() ? word(Objects.requireNonNull(maybe.get())) : "{}";
      case List<?> list ->
          IntStream.range(0, list.size())
              .mapToObj(
                  i ->
                      (i == 0 ? "" : i % WORDS_IN_A_LINE == 0 ? "\n" : " ")
                          + word(Objects.requireNonNull(list.get(i))))
              .collect(Collectors.joining("", "{", "}"));
      default -> String.valueOf(value);
    };
  }
}

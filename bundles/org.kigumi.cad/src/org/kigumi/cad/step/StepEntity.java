package org.kigumi.cad.step;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/**
 * One instance, whose attributes go by their place. A getter throws a {@link StepFault} if the
 * attribute is of another kind.
 *
 * @param type in capitals
 */
public record StepEntity(StepFile file, long id, String type, List<Object> values) {
  private static final Messages TEXT = Messages.of(StepEntity.class);

  /** No length, angle or index is larger, and products of such numbers stay finite. */
  private static final double LARGEST = 1e15;

  /** Such as "#12 (IFCWALL)". */
  public String label() {
    return "#" + id + " (" + type + ")";
  }

  public Object value(int place) {
    return place < values.size() ? values.get(place) : StepToken.UNSET;
  }

  public boolean has(int place) {
    return !value(place).equals(StepToken.UNSET);
  }

  /** A text, word or number as text; empty for anything else. */
  public String text(int place) {
    return switch (bare(value(place))) {
      case String text -> text.strip();
      case StepToken.Word word -> word.text();
      case Double number -> Numbers.brief(number);
      default -> "";
    };
  }

  public double number(int place) {
    return asNumber(value(place));
  }

  public double number(int place, double ifUnset) {
    return has(place) ? number(place) : ifUnset;
  }

  public StepEntity entity(int place) {
    return asEntity(value(place));
  }

  public Optional<StepEntity> optional(int place) {
    return has(place) ? Optional.of(entity(place)) : Optional.empty();
  }

  /** Empty if it is unset, and of one item if it is no list. */
  public List<?> list(int place) {
    return has(place) ? asList(value(place)) : List.of();
  }

  public List<StepEntity> entities(int place) {
    return list(place).stream().map(this::asEntity).toList();
  }

  /** Those that it refers to there, without reading them. */
  public List<Long> ids(int place) {
    return list(place).stream()
        .flatMap(
            item ->
                item instanceof StepToken.Reference reference
                    ? Stream.of(reference.id())
                    : Stream.empty())
        .toList();
  }

  /** Of one of its values that is a list. */
  public double[] numbers(Object list) {
    return asList(list).stream().mapToDouble(this::asNumber).toArray();
  }

  public StepFault malformed() {
    return StepFault.local(TEXT.get("entity.malformed", label()));
  }

  public static List<?> asList(Object value) {
    return bare(value) instanceof List<?> list ? list : List.of(value);
  }

  private double asNumber(@Nullable Object value) {
    if (value != null && bare(value) instanceof Double number && Math.abs(number) < LARGEST) {
      return number;
    }
    throw malformed();
  }

  private StepEntity asEntity(@Nullable Object value) {
    if (value instanceof StepToken.Reference reference) {
      return file.get(reference.id());
    }
    throw malformed();
  }

  private static Object bare(Object value) {
    return value instanceof StepToken.Typed typed ? typed.value() : value;
  }
}

package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;

/** The words over one column, such as "acc_NS (gal)". */
record ColumnTitle(String text) {
  private static final Pattern TIME =
      Pattern.compile("(?i)(?<![a-z/])(time|t|sec|seconds?)(?![a-z])|時間|時刻|(?<!/)秒");
  private static final Pattern MILLISECONDS =
      Pattern.compile("(?i)(?<![a-z/])ms(ec)?(?![a-z])|ミリ秒");
  private static final Pattern RESULTANT = Pattern.compile("(?i)合成|resultant|vector|magnitude");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]{1,20})[)\\]]");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)([cmμ]?m|in|ft)([/ ·*].*)?|mg|mgal|%g|counts?|m?V");
  private static final Map<MotionQuantity, Pattern> QUANTITIES =
      Map.of(
          MotionQuantity.ACCELERATION, Pattern.compile("(?i)(?<![a-z])acc|加速度"),
          MotionQuantity.VELOCITY, Pattern.compile("(?i)(?<![a-z])vel|(?<!加)速度"),
          MotionQuantity.DISPLACEMENT, Pattern.compile("(?i)(?<![a-z])dis(?:p|(?![a-z]))|変位"));

  /** Without its unit. */
  String label() {
    return text.replaceAll(" *[(\\[].*", "");
  }

  /** Such as the length of the vector of the others. */
  boolean isResultant() {
    return RESULTANT.matcher(text).find();
  }

  boolean isTime() {
    return TIME.matcher(text).find() && quantity().isEmpty();
  }

  double secondsPerUnit() {
    return MILLISECONDS.matcher(text).find() ? 0.001 : 1;
  }

  ComponentDirection heading() {
    return label().matches("(?i)[NEVU]")
        ? ComponentDirection.named(label())
        : ComponentDirection.within(text);
  }

  /** Whether it says anything that a component's title would. */
  boolean namesComponent() {
    return heading().axis().isPresent() || quantity().isPresent() || knownUnit().isPresent();
  }

  Optional<MotionQuantity> quantity() {
    return Arrays.stream(MotionQuantity.values())
        .filter(quantity -> Objects.requireNonNull(QUANTITIES.get(quantity)).matcher(text).find())
        .findFirst();
  }

  /** Refuses a unit that it cannot convert, lest the user's own be taken for it. */
  Optional<RecordUnit> unit() throws InputException {
    Optional<RecordUnit> known = knownUnit();
    return known.isPresent()
        ? known
        : RecordUnit.given(
            bracketed().filter(OTHER_UNIT.asMatchPredicate()).findFirst().orElse(""));
  }

  /** A lone letter outside brackets may be anything, as in "site G". */
  Optional<RecordUnit> knownUnit() {
    return Stream.concat(
            bracketed(), Arrays.stream(text.split("[\\s_:=]+")).filter(word -> word.length() > 1))
        .flatMap(word -> RecordUnit.named(word).stream())
        .findFirst();
  }

  private Stream<String> bracketed() {
    return BRACKETED.matcher(text).results().map(match -> match.group(1).strip());
  }
}

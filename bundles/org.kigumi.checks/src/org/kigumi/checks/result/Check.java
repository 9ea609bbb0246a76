package org.kigumi.checks.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Messages;

/**
 * One check of one house.
 *
 * @param formula in the language that it was checked in; {@link #formulaNow} has Kigumi's own in
 *     any
 * @param name the title of a plug-in's check; absent for Kigumi's own
 * @param ratio the worst of its lines; absent if one of them has no capacity, or is not checked
 * @param unconfirmed what it rests on that we could not find in the law or a publication
 * @noinstantiate It may gain components.
 */
public record Check(
    String id,
    @Nullable String name,
    String formula,
    CheckVerdict verdict,
    @Nullable Double ratio,
    List<LocalisedRemark> needs,
    List<LocalisedRemark> unconfirmed,
    List<LocalisedRemark> notes,
    List<CheckLine> lines,
    List<SaSdCurve> traces) {
  private static final Messages TEXT = Messages.of(Check.class);

  /** With its source. Empty for a plug-in's. */
  static String formulaOf(String id) {
    return TEXT.getOr("formula." + id, "");
  }

  public String formulaNow() {
    return isContributed() ? formula.strip() : formulaOf(id);
  }

  public String title() {
    String given = name;
    return given == null ? TEXT.get("title." + id) : given;
  }

  public boolean isContributed() {
    return name != null;
  }

  /** As a plug-in's. */
  public Check named(String title, String ownFormula) {
    return new Check(
        id,
        title.strip(),
        ownFormula.strip(),
        verdict,
        ratio,
        needs,
        unconfirmed,
        notes,
        lines,
        traces);
  }

  /** The line with the lowest {@link CheckLine#SCORE}, if it is scored. */
  public Optional<CheckLine> leastScored() {
    return lines.stream()
        .filter(line -> line.number(CheckLine.SCORE) >= 0)
        .min(Comparator.comparingDouble(line -> line.number(CheckLine.SCORE)));
  }
}

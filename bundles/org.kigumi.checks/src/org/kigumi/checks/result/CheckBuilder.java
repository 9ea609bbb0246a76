package org.kigumi.checks.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.io.Numbers;

/**
 * A check as it is worked out. One that lacks anything, or has no lines, cannot pass.
 *
 * @noreference It is no API.
 */
public final class CheckBuilder {
  private final String id;
  private final Set<LocalisedRemark> needs = new LinkedHashSet<>();
  private final Set<LocalisedRemark> unconfirmed = new LinkedHashSet<>();
  private final Set<LocalisedRemark> notes = new LinkedHashSet<>();
  private final List<CheckLine> lines = new ArrayList<>();
  private final List<SaSdCurve> traces = new ArrayList<>();

  /** A line, which is added by its verdict. */
  public final class Draft {
    private final String storey;
    private final String direction;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private String place = "";
    private List<String> elements = List.of();

    private Draft(String storey, String direction) {
      this.storey = storey;
      this.direction = direction;
    }

    /** A value that is not finite is left blank. */
    public Draft put(String name, double value) {
      values.put(name, Double.isFinite(value) ? Double.valueOf(Numbers.rounded(value, 6)) : "");
      return this;
    }

    public Draft put(String name, String word) {
      values.put(name, word);
      return this;
    }

    public Draft at(String where, List<String> shown) {
      place = where;
      elements = shown;
      return this;
    }

    /**
     * @param ratio demand over capacity
     */
    public void judge(double ratio) {
      end(ratio, CheckVerdict.of(ratio));
    }

    public void end(CheckVerdict verdict) {
      end(Double.NaN, verdict);
    }

    public void end(double ratio, CheckVerdict verdict) {
      lines.add(
          new CheckLine(
              storey,
              direction,
              place,
              values,
              Double.isFinite(ratio) && ratio >= 0
                  ? Double.valueOf(Numbers.rounded(ratio, 6))
                  : null,
              verdict,
              elements));
    }
  }

  public CheckBuilder(String id) {
    this.id = id;
  }

  public CheckBuilder needs(List<LocalisedRemark> missing) {
    needs.addAll(missing);
    return this;
  }

  public CheckBuilder need(String what, Object... about) {
    return needs(List.of(LocalisedRemark.need(what, about)));
  }

  /** An analysis, which is asked for only once it could be made use of. */
  public CheckBuilder lastly(boolean made, String what) {
    return made || lacks() ? this : need(what);
  }

  public CheckBuilder unconfirmed(String what, Object... about) {
    unconfirmed.add(LocalisedRemark.of("unconfirmed." + what, about));
    return this;
  }

  public CheckBuilder note(String what, Object... about) {
    notes.add(LocalisedRemark.of("note." + what, about));
    return this;
  }

  public boolean lacks() {
    return !needs.isEmpty();
  }

  public Draft line(String storey, String direction) {
    return new Draft(storey, direction);
  }

  public void trace(SaSdCurve trace) {
    traces.add(trace);
  }

  /** What it would have needed no longer matters. */
  public Check inapplicable(String why, Object... about) {
    return new Check(
        id,
        null,
        Check.formulaOf(id),
        CheckVerdict.NOT_APPLICABLE,
        null,
        List.of(),
        List.of(),
        List.of(LocalisedRemark.of("note." + why, about)),
        List.of(),
        List.of());
  }

  public Check done() {
    CheckVerdict verdict = verdict();
    double worst = lines.stream().mapToDouble(CheckLine::severity).max().orElse(Double.NaN);
    boolean rated =
        (verdict == CheckVerdict.PASS || verdict == CheckVerdict.FAIL) && Double.isFinite(worst);
    return new Check(
        id,
        null,
        Check.formulaOf(id),
        verdict,
        rated ? Double.valueOf(worst) : null,
        List.copyOf(needs),
        List.copyOf(unconfirmed),
        List.copyOf(notes),
        List.copyOf(lines),
        List.copyOf(traces));
  }

  private CheckVerdict verdict() {
    Set<CheckVerdict> found = lines.stream().map(CheckLine::verdict).collect(Collectors.toSet());
    if (lacks()) {
      found.add(CheckVerdict.NOT_CHECKED);
    }
    return Stream.of(
            CheckVerdict.FAIL, CheckVerdict.NOT_CHECKED, CheckVerdict.PASS, CheckVerdict.ESTIMATE)
        .filter(found::contains)
        .findFirst()
        .orElse(CheckVerdict.NOT_APPLICABLE);
  }
}

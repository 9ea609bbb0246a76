package org.kigumi.checks.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.text.Numbers;

/** A check as it is worked out. One that lacks anything, or has no lines, cannot pass.
 *
 * @noreference It is no API.
 */
public final class Worksheet {
  private final String id;
  private final Set<Remark> needs = new LinkedHashSet<>();
  private final Set<Remark> unconfirmed = new LinkedHashSet<>();
  private final Set<Remark> notes = new LinkedHashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();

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
      end(ratio, Verdict.of(ratio));
    }

    public void end(Verdict verdict) {
      end(Double.NaN, verdict);
    }

    public void end(double ratio, Verdict verdict) {
      lines.add(
          new Line(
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

  public Worksheet(String id) {
    this.id = id;
  }

  public Worksheet needs(List<Remark> missing) {
    needs.addAll(missing);
    return this;
  }

  public Worksheet need(String what, Object... about) {
    return needs(List.of(Remark.need(what, about)));
  }

  /** An analysis, which is asked for only once it could be made use of. */
  public Worksheet lastly(boolean made, String what) {
    return made || lacks() ? this : need(what);
  }

  public Worksheet unconfirmed(String what, Object... about) {
    unconfirmed.add(Remark.of("unconfirmed." + what, about));
    return this;
  }

  public Worksheet note(String what, Object... about) {
    notes.add(Remark.of("note." + what, about));
    return this;
  }

  public boolean lacks() {
    return !needs.isEmpty();
  }

  public Draft line(String storey, String direction) {
    return new Draft(storey, direction);
  }

  public void trace(Trace trace) {
    traces.add(trace);
  }

  /** What it would have needed no longer matters. */
  public Check inapplicable(String why, Object... about) {
    return new Check(
        id,
        null,
        Check.formulaOf(id),
        Verdict.NOT_APPLICABLE,
        null,
        List.of(),
        List.of(),
        List.of(Remark.of("note." + why, about)),
        List.of(),
        List.of());
  }

  public Check done() {
    Verdict verdict = verdict();
    double worst = lines.stream().mapToDouble(Line::severity).max().orElse(Double.NaN);
    boolean rated = (verdict == Verdict.PASS || verdict == Verdict.FAIL) && Double.isFinite(worst);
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

  private Verdict verdict() {
    Set<Verdict> found = lines.stream().map(Line::verdict).collect(Collectors.toSet());
    if (lacks()) {
      found.add(Verdict.NOT_CHECKED);
    }
    return Stream.of(Verdict.FAIL, Verdict.NOT_CHECKED, Verdict.PASS, Verdict.ESTIMATE)
        .filter(found::contains)
        .findFirst()
        .orElse(Verdict.NOT_APPLICABLE);
  }
}

package org.example.firm;

import java.util.List;
import java.util.OptionalDouble;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Prism;
import org.kigumi.analysis.spi.Stroke;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Links;
import org.kigumi.solver.law.AxialLaw;

/** Has everything, and throws in the method that an element names. */
public final class MoodyType implements ElementType<Moody> {
  public static final int COLOUR = 0x123456;

  private record Law(Moody moody) implements AxialLaw {
    @Override
    public double tensionAt(double stretch) {
      return unless(moody, Math.abs(stretch) > 1e-3 ? "tensionAt" : "", 1e6 * stretch);
    }

    @Override
    public double steepestSlope() {
      return unless(moody, "steepestSlope", 1e6);
    }

    @Override
    public double capacity() {
      return unless(moody, "capacity", 2e5);
    }

    @Override
    public Damage damage() {
      return unless(moody, "damage", Damage.INTACT);
    }
  }

  @Override
  public Class<Moody> modelClass() {
    return Moody.class;
  }

  @Override
  public List<Vec3> anchors(Moody moody) {
    return unless(moody, "anchors", List.of(Geometry.start(moody), Geometry.end(moody)));
  }

  @Override
  public void check(Moody moody, Findings findings) {
    unless(moody, "check", 0);
  }

  @Override
  public void weigh(Moody moody, Weights weights) {
    weights.at(Geometry.end(moody), Weights.Cause.DEAD, unless(moody, "weigh", 0.0));
  }

  @Override
  public void build(Moody moody, Assembly assembly) {
    assembly.add(
        unless(moody, "build", "moody"),
        Geometry.middle(moody),
        Links.FACTORY,
        new Links.Spec(
            assembly.mainNode(Geometry.start(moody)),
            assembly.mainNode(Geometry.end(moody)),
            () -> new Law(moody)));
  }

  @Override
  public double shearAt(Moody moody, double angle) {
    return unless(moody, "shearAt", 1e3);
  }

  @Override
  public OptionalDouble multiplier(Moody moody) {
    return OptionalDouble.of(unless(moody, "multiplier", 3.0));
  }

  @Override
  public boolean isDiagonal() {
    return true;
  }

  @Override
  public List<Stroke> figure(Moody moody, Vec3 towardViewer) {
    return unless(
        moody, "figure", List.of(Stroke.line(COLOUR, Geometry.start(moody), Geometry.end(moody))));
  }

  @Override
  public List<Prism> solids(Moody moody) {
    Prism bar = Prism.bar(COLOUR, Geometry.start(moody), Geometry.end(moody), 0.1);
    return unless(moody, "solids", List.of(bar, bar, bar));
  }

  /** With "NaN" or "minus" before the method's name, it gives that instead of throwing. */
  private static double unless(Moody moody, String method, double value) {
    Object fails = moody.eGet(moody.eClass().getEStructuralFeature("fails"));
    return ("NaN " + method).equals(fails)
        ? Double.NaN
        : ("minus " + method).equals(fails)
            ? -1 - value
            : unless(moody, method, Double.valueOf(value));
  }

  private static <T> T unless(Moody moody, String method, T value) {
    if (method.equals(moody.eGet(moody.eClass().getEStructuralFeature("fails")))) {
      throw new IllegalStateException("no " + method + " today");
    }
    return value;
  }
}

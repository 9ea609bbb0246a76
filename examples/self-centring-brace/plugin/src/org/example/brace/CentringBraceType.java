package org.example.brace;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Findings;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Prism;
import org.kigumi.analysis.spi.Stroke;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Links;

/** Only the first three methods are needed; each of the others has a default. */
public final class CentringBraceType implements ElementType<CentringBrace> {
  private static final int TEAL = 0x0f7b8a;

  @Override
  public Class<CentringBrace> modelClass() {
    return CentringBrace.class;
  }

  @Override
  public List<Vec3> anchors(CentringBrace brace) {
    return List.of(Geometry.start(brace), Geometry.end(brace));
  }

  /** It is bolted to the ends of the columns, so it pulls on their joints. */
  @Override
  public void build(CentringBrace brace, Assembly assembly) {
    Vec3 start = Geometry.start(brace);
    Vec3 end = Geometry.end(brace);
    assembly.add(
        "centring-brace",
        Geometry.middle(brace),
        Links.FACTORY,
        new Links.Spec(
            assembly.columnNode(start, end.z()),
            assembly.columnNode(end, start.z()),
            brace::newLaw));
  }

  @Override
  public void check(CentringBrace brace, Findings findings) {
    findings.requireWithin("stiffness", 1e4, 1e8);
    findings.requireWithin("activation", 100, 2e5);
    findings.requireWithin("hardening", 0, 0.5);
    findings.requireWithin("dissipation", 0, 1);
    findings.requireWithin("stroke", 0.001, 0.5);
    if (width(brace) < 0.3 || Math.abs(Geometry.extent(brace).z()) < 0.3) {
      findings.error(
          Locale.getDefault().getLanguage().equals("ja")
              ? "斜めになっていません。両端を軸組の対角に置いてください。"
              : "it is not a diagonal. Put its ends at opposite corners of a bay.");
    }
  }

  /** Racking by γ stretches it by γ·H·cos θ, and its tension T gives the shear T·cos θ. */
  @Override
  public double shearAt(CentringBrace brace, double angle) {
    Vec3 extent = Geometry.extent(brace);
    double cosine = width(brace) / extent.length();
    return cosine * brace.newLaw().tensionAt(angle * Math.abs(extent.z()) * cosine);
  }

  @Override
  public OptionalDouble multiplier(CentringBrace brace) {
    return brace.multiplier();
  }

  @Override
  public boolean isDiagonal() {
    return true;
  }

  /** A rod with a diamond. On a plan it lies beside its wall, which would hide it. */
  @Override
  public List<Stroke> figure(CentringBrace brace, Vec3 towardViewer) {
    Vec3 across = towardViewer.cross(Geometry.extent(brace)).unit();
    Vec3 aside = across.times(0.25 * towardViewer.z());
    Vec3 middle = along(brace, 0.5).plus(aside);
    return across.length() > 0
        ? List.of(
            Stroke.line(TEAL, along(brace, 0).plus(aside), along(brace, 1).plus(aside)),
            Stroke.shape(
                TEAL,
                along(brace, 0.35).plus(aside),
                middle.plus(across.times(0.08)),
                along(brace, 0.65).plus(aside),
                middle.minus(across.times(0.08))))
        : List.of();
  }

  @Override
  public List<Prism> solids(CentringBrace brace) {
    return List.of(
        Prism.bar(TEAL, along(brace, 0), along(brace, 1), 0.07),
        Prism.bar(TEAL, along(brace, 0.35), along(brace, 0.65), 0.16));
  }

  private static Vec3 along(CentringBrace brace, double share) {
    return Geometry.start(brace).plus(Geometry.extent(brace).times(share));
  }

  private static double width(CentringBrace brace) {
    return Math.hypot(Geometry.extent(brace).x(), Geometry.extent(brace).y());
  }
}

package org.kigumi.joints.curve;

/**
 * The ASTM draft (HOWTEC 1997, chapter 8): an elasto-plastic curve through 0.4 of the peak, with
 * the envelope's area. Its yield load is at least 0.8 of the peak; where it is raised to that, its
 * end comes sooner, so that the area stays.
 */
public record AstmRule(CurveSample yielding, double ultimate) {
  public static AstmRule of(EnvelopeCurve envelope) {
    double stiffness = envelope.secantSlope();
    double end = envelope.ultimate().deformation();
    double area = envelope.upTo(end).area();
    double force =
        Math.max(
            EnvelopeCurve.SPENT * envelope.peak().force(),
            ElastoPlastic.ofArea(stiffness, end, area).strength());
    double corner = force / stiffness;
    return new AstmRule(
        new CurveSample(corner, force), Math.max(corner, area / force + corner / 2));
  }
}

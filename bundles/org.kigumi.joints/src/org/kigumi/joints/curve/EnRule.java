package org.kigumi.joints.curve;

/**
 * The draft ENTC124.117 (HOWTEC 1997, chapter 8). It yields where the line through 0.1 and 0.4 of
 * the peak meets the tangent of a sixth of that slope.
 *
 * @param ultimate at failure, at 0.8 of the peak or at the limit, whichever comes first
 */
public record EnRule(CurveSample yielding, CurveSample ultimate) {
  public static EnRule of(EnvelopeCurve whole, double limit) {
    EnvelopeCurve envelope = whole.upTo(limit);
    return new EnRule(envelope.knee(envelope.initialSlope() / 6), envelope.ultimate());
  }
}

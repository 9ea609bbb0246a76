package org.kigumi.solver.law;

/**
 * A stiff spring that is elastic up to its strength, then gives, and in the end breaks.
 *
 * @noreference It is no API.
 */
public final class PlasticSpring extends Spring {
  private final PlasticSlider slider;
  private double stiffness;

  // The slider's, which is then read only when it gives way.
  private double slip;
  private double strength;

  /** It keeps its strength up to one lasting deformation, and has none left at another. */
  public PlasticSpring(
      ElementState owner, double stiffness, double strength, double softensAt, double breaksAt) {
    super(owner);
    this.stiffness = stiffness;
    this.strength = strength;
    slider = new PlasticSlider(owner, strength, softensAt, breaksAt);
  }

  @Override
  public double drive(double to) {
    if (Math.abs(stiffness * (to - slip)) > strength) {
      giveWay(to);
    }
    return endStep(to, stiffness * (to - slip + gain * (to - deformation)));
  }

  private void giveWay(double to) {
    slider.giveWay(stiffness * (to - slip), stiffness);
    slip = slider.slip;
    strength = slider.strength;
    if (slider.isReleased()) {
      remove();
    }
  }

  @Override
  public void remove() {
    stiffness = 0;
  }

  @Override
  public double stiffness() {
    return stiffness;
  }
}

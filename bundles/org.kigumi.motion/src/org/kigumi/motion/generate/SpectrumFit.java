package org.kigumi.motion.generate;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.measure.ResponseOscillators;

/**
 * A wave's 5 % spectrum over its target, from 0.1 to 5 s. The limits are customary, not legal.
 *
 * @param variation the root mean square of the ratio's distance from 1
 */
public record SpectrumFit(double least, double mean, double variation) {
  public static SpectrumFit of(MotionComponent wave, CodeSpectrum target) {
    List<Double> periods = Arrays.stream(SampleMath.logarithmic(0.1, 5, 311)).boxed().toList();
    double[] ratios =
        new ResponseOscillators(periods, ResponseOscillators.USUAL_DAMPING, true)
            .under(wave).stream()
                .mapToDouble(each -> each.pseudoAcceleration() / target.at(each.period()))
                .toArray();
    return new SpectrumFit(
        StatUtils.min(ratios),
        StatUtils.mean(ratios),
        Math.sqrt(StatUtils.mean(SampleMath.of(ratios.length, i -> Math.pow(ratios[i] - 1, 2)))));
  }

  public boolean isGood() {
    return least >= 0.85 && variation <= 0.05 && Math.abs(mean - 1) <= 0.02;
  }
}

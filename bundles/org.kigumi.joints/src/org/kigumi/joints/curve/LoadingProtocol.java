package org.kigumi.joints.curve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The loading protocols of HOWTEC 1997, chapter 8, in multiples of a reference. */
public enum LoadingProtocol {
  /** ENTC124.117, on the yield deformation. */
  EN,
  /** The ASTM draft, on the yield deformation. */
  ASTM,
  /** Appendix 1 of the AIJ standard, on the short-term allowable load. Then on to failure. */
  AIJ,
  /** EN 26891, on the expected peak load: up to 0.4 of it, down to 0.1, and on to failure. */
  MONOTONIC;

  /** The report counts four decaying cycles but does not size them, so they fall evenly. */
  private static final double[] DECAY = {1, 0.75, 0.5, 0.25};

  /**
   * Cycles of one amplitude.
   *
   * @param release the share of it at which a cycle ends
   */
  public record Stage(double amplitude, int cycles, double release) {
    Stage(double amplitude, int cycles) {
      this(amplitude, cycles, 0);
    }
  }

  public boolean controlsLoad() {
    return this == AIJ || this == MONOTONIC;
  }

  /**
   * @param until a protocol of deformations goes on to its first step at or past this
   */
  public List<Stage> stages(double until) {
    return switch (this) {
      case AIJ -> List.of(new Stage(0.5, 2), new Stage(1, 2), new Stage(1.5, 2));
      case MONOTONIC -> List.of(new Stage(0.4, 1, 0.25));
      case EN -> steps(until).mapToObj(step -> new Stage(step, step <= 0.5 ? 1 : 3)).toList();
      case ASTM -> steps(until).boxed().flatMap(LoadingProtocol::phase).toList();
    };
  }

  private static Stream<Stage> phase(double step) {
    return Stream.concat(
        Arrays.stream(DECAY)
            .filter(share -> step >= 1)
            .mapToObj(share -> new Stage(share * step, 1)),
        Stream.of(new Stage(step, 3)));
  }

  private static DoubleStream steps(double until) {
    DoubleStream.Builder steps = DoubleStream.builder();
    double step = 0;
    while (step < until * (1 - 1e-9)) {
      step += step < 1 ? 0.25 : Math.min(step, 2);
      steps.add(step);
    }
    return steps.build();
  }
}

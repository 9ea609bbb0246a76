package org.kigumi.cad.cedxm;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.geometry.AffineMap;
import org.kigumi.solver.Vec3;

/** What the z of a CEDXM beam is the height of, which is not publicly known. */
public enum BeamHeight {
  /** Whichever more of the posts' ends agree with. */
  AUTO,
  TOP,
  CENTRE;

  /** In m. */
  private static final double TOUCHING = 0.005;

  /**
   * How many ends of posts would touch the top or underside of a beam. The beams' axes are as the
   * file has them.
   */
  long agreement(List<CadSolid.Bar> posts, List<CadSolid.Bar> beams) {
    NavigableSet<Double> tops = new TreeSet<>();
    NavigableSet<Double> undersides = new TreeSet<>();
    for (CadSolid.Bar beam : beams) {
      tops.add(centred(beam).heights().high());
      undersides.add(centred(beam).heights().low());
    }
    return posts.stream().filter(post -> touches(tops, post.heights().low())).count()
        + posts.stream().filter(post -> touches(undersides, post.heights().high())).count();
  }

  CadSolid.Bar centred(CadSolid.Bar beam) {
    double level = beam.axis().inPlan().length() / beam.axis().length();
    return this == TOP
        ? beam.moved(AffineMap.shift(Vec3.Z.times(-beam.depth() / 2 / Math.max(0.5, level))))
        : beam;
  }

  private static boolean touches(NavigableSet<Double> heights, double z) {
    return !heights.subSet(z - TOUCHING, z + TOUCHING).isEmpty();
  }
}

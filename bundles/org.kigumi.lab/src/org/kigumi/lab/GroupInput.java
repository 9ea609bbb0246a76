package org.kigumi.lab;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.kigumi.joints.design.Fastener;
import org.kigumi.joints.design.FastenerGroup;
import org.kigumi.joints.design.Grained;
import org.kigumi.diagnostics.InputException;

/** The parameters that describe a group of fasteners. */
final class GroupInput {
  static final Parameter TYPE = Parameter.choice("group.type", Type.values()).suchAs("doubled");
  static final Parameter LAYOUT =
      Parameter.of("group.layout", Parameter.Kind.LINES).suchAs("circle 8 180");
  static final Parameter FASTENER =
      Parameter.choice("group.fastener", Fastener.Measured.values()).suchAs("bolt");
  static final List<Parameter> OWN =
      List.of(
          Parameter.number("group.k0", Measure.KILONEWTON_PER_MILLIMETRE, 0.01, 500),
          Parameter.number("group.k90", Measure.KILONEWTON_PER_MILLIMETRE, 0.01, 500),
          Parameter.number("group.p0", Measure.KILONEWTON, 0.05, 500),
          Parameter.number("group.p90", Measure.KILONEWTON, 0.05, 500));
  static final Parameter PLANES = Parameter.whole("group.planes", 8).usually("2");
  static final Parameter ANGLE =
      Parameter.number("group.angle", Measure.DEGREE, 0, 180).usually("90");

  /** What the fasteners join. */
  enum Type {
    /** Timber to timber, as a doubled beam to its column. */
    DOUBLED,
    /** Two timbers through steel plates, with the same layout in X and Y in each. */
    PLATES,
    /** One timber to steel plates that are held rigidly. */
    ANCHORED
  }

  private GroupInput() {}

  /** Those that act in series: one, or one in each timber that plates join. */
  static List<FastenerGroup> groups(Settings settings) throws InputException {
    List<Vector2D> places = Layouts.parse(settings.text(LAYOUT), settings.nameOf(LAYOUT));
    Fastener fastener = fastener(settings);
    int planes = (int) settings.number(PLANES);
    double angle = settings.number(ANGLE);
    Stream<List<Double>> grains =
        switch (Type.values()[settings.choice(TYPE)]) {
          case DOUBLED -> Stream.of(List.of(0.0, angle));
          case PLATES -> Stream.of(List.of(0.0), List.of(angle));
          case ANCHORED -> Stream.of(List.of(0.0));
        };
    return grains.map(each -> new FastenerGroup(places, fastener, planes, each)).toList();
  }

  static boolean usesMeasured(Settings settings) {
    return !OWN.stream().allMatch(settings::has);
  }

  private static Fastener fastener(Settings settings) throws InputException {
    double[] values = new double[OWN.size()];
    if (usesMeasured(settings)) {
      Fastener measured = Fastener.Measured.values()[settings.choice(FASTENER)].fastener();
      values =
          new double[] {
            measured.slipModulus().along(),
            measured.slipModulus().across(),
            measured.strength().along(),
            measured.strength().across()
          };
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = settings.numberOr(OWN.get(i), values[i]);
    }
    return new Fastener(new Grained(values[0], values[1]), new Grained(values[2], values[3]));
  }
}

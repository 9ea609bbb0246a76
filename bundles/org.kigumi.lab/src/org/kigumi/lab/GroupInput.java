package org.kigumi.lab;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.joints.design.DowelFastener;
import org.kigumi.joints.design.FastenerGroup;
import org.kigumi.joints.design.GrainProperty;

/** The parameters that describe a group of fasteners. */
final class GroupInput {
  static final LabParameter TYPE =
      LabParameter.choice("group.type", Type.values()).suchAs("doubled");
  static final LabParameter LAYOUT =
      LabParameter.of("group.layout", LabParameter.Kind.LINES).suchAs("circle 8 180");
  static final LabParameter FASTENER =
      LabParameter.choice("group.fastener", DowelFastener.Measured.values()).suchAs("bolt");
  static final List<LabParameter> OWN =
      List.of(
          LabParameter.number("group.k0", DisplayUnit.KILONEWTON_PER_MILLIMETRE, 0.01, 500),
          LabParameter.number("group.k90", DisplayUnit.KILONEWTON_PER_MILLIMETRE, 0.01, 500),
          LabParameter.number("group.p0", DisplayUnit.KILONEWTON, 0.05, 500),
          LabParameter.number("group.p90", DisplayUnit.KILONEWTON, 0.05, 500));
  static final LabParameter PLANES = LabParameter.whole("group.planes", 8).usually("2");
  static final LabParameter ANGLE =
      LabParameter.number("group.angle", DisplayUnit.DEGREE, 0, 180).usually("90");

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
  static List<FastenerGroup> groups(LabSettings settings) throws InputException {
    List<PlanePoint> places = FastenerLayouts.parse(settings.text(LAYOUT), settings.nameOf(LAYOUT));
    DowelFastener fastener = fastener(settings);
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

  static boolean usesMeasured(LabSettings settings) {
    return !OWN.stream().allMatch(settings::has);
  }

  private static DowelFastener fastener(LabSettings settings) throws InputException {
    double[] values = new double[OWN.size()];
    if (usesMeasured(settings)) {
      DowelFastener measured =
          DowelFastener.Measured.values()[settings.choice(FASTENER)].fastener();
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
    return new DowelFastener(
        new GrainProperty(values[0], values[1]), new GrainProperty(values[2], values[3]));
  }
}

package org.kigumi.analysis.push;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Span;
import org.kigumi.model.Specification;
import org.kigumi.model.TensionSpring;
import org.kigumi.model.Timber;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** A laboratory's frame around some walls, braces or dampers: stiff, and pinned at every corner. */
final class TestFrame {
  private static final KigumiFactory FACTORY = KigumiFactory.eINSTANCE;

  // Ten times as stiff as timber, so that only the specimen deforms. In Pa, m, N/m and N.
  private static final double MODULUS = 100e9;
  private static final double SIDE = 0.2;
  private static final double PIN_STIFFNESS = 1e9;
  private static final double LEVEL_WEIGHT = 20e3;

  private final House house = FACTORY.createHouse();
  private final Timber timber = FACTORY.createTimber();
  private final Joint pin = FACTORY.createJoint();

  private TestFrame() {
    timber.setId("test frame");
    timber.setModulus(MODULUS);
    timber.setBendingStrength(MODULUS);
    TensionSpring pull = FACTORY.createTensionSpring();
    pull.setK1(PIN_STIFFNESS);
    pull.setK3(-PIN_STIFFNESS);
    pull.setD1(0.01);
    pull.setD2(0.02);
    pin.setId("test frame");
    pin.setBearing(PIN_STIFFNESS);
    pin.setTension(pull);
    house.getSpecifications().addAll(List.of(timber, pin));
  }

  /**
   * The specimens are copied, moved to the origin and turned into the X-Z plane. They must lie in
   * one upright plane.
   */
  static House around(List<Span> specimens) {
    TestFrame frame = new TestFrame();
    List<Vec3> ends =
        specimens.stream()
            .flatMap(span -> Stream.of(Geometry.start(span), Geometry.end(span)))
            .toList();
    Vec3 along = direction(specimens.getFirst());
    double left = ends.stream().mapToDouble(along::dot).min().orElseThrow();
    double bottom = ends.stream().mapToDouble(Vec3::z).min().orElseThrow();
    UnaryOperator<Vec3> moved = point -> new Vec3(point.dot(along) - left, 0, point.z() - bottom);
    frame.addMembers(ends.stream().map(moved).toList());
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    frame
        .house
        .getSpecifications()
        .addAll(
            copier.copyAll(
                specimens.stream()
                    .flatMap(span -> span.eCrossReferences().stream())
                    .filter(Specification.class::isInstance)
                    .map(Specification.class::cast)
                    .distinct()
                    .toList()));
    for (Span specimen : specimens) {
      frame.place(
          (Span) copier.copy(specimen),
          moved.apply(Geometry.start(specimen)),
          moved.apply(Geometry.end(specimen)));
    }
    copier.copyReferences();
    return frame.house;
  }

  /** Level, along a specimen, and toward +X where it can be, else +Y. */
  static Vec3 direction(Span specimen) {
    Vec3 extent = Geometry.extent(specimen);
    boolean forward = Math.abs(extent.x()) > Positions.TOLERANCE ? extent.x() > 0 : extent.y() > 0;
    return new Vec3(extent.x(), extent.y(), 0).unit().times(forward ? 1 : -1);
  }

  private void addMembers(List<Vec3> ends) {
    double height = ends.stream().mapToDouble(Vec3::z).max().orElseThrow();
    double[] columns =
        ends.stream()
            .mapToDouble(end -> Math.rint(end.x() * 1e3) / 1e3)
            .sorted()
            .distinct()
            .toArray();
    for (double z : new double[] {0, height}) {
      Level level = FACTORY.createLevel();
      level.setId(z == 0 ? "bottom" : "top");
      level.setZ(z);
      level.setWeight(LEVEL_WEIGHT * columns.length);
      house.getLevels().add(level);
    }
    for (double x : columns) {
      member(new Vec3(x, 0, 0), new Vec3(x, 0, height)).setEndJoint(pin);
    }
    member(new Vec3(0, 0, height), new Vec3(columns[columns.length - 1], 0, height));
  }

  private Member member(Vec3 start, Vec3 end) {
    Member member = FACTORY.createMember();
    member.setId("test frame " + house.getElements().size());
    member.setTimber(timber);
    member.setWidth(SIDE);
    member.setDepth(SIDE);
    place(member, start, end);
    return member;
  }

  private void place(Span span, Vec3 start, Vec3 end) {
    span.setStart(Positions.at(house, start.x(), 0, start.z()));
    span.setEnd(Positions.at(house, end.x(), 0, end.z()));
    house.getElements().add(span);
  }
}

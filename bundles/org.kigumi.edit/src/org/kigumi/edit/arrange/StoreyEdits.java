package org.kigumi.edit.arrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.build.DefaultTimbers;
import org.kigumi.edit.build.FloorBuilder;
import org.kigumi.edit.build.FloorRectangle;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Region;
import org.kigumi.model.Role;
import org.kigumi.model.Roof;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Adds and copies whole storeys. */
public final class StoreyEdits {
  private static final Messages TEXT = Messages.of(StoreyEdits.class);

  /** In m. */
  private static final double USUAL_HEIGHT = 2.8;

  private StoreyEdits() {}

  /** An empty storey under the roof, which rises. */
  public static HouseEdit add() {
    return new HouseEdit(
        TEXT.get("storey.add"),
        context -> {
          List<Level> levels = HouseLevels.floors(context.house());
          if (levels.size() < 2) {
            Level roof = KigumiFactory.eINSTANCE.createLevel();
            roof.setId("RF");
            roof.setZ(
                HouseLevels.all(context.house()).stream().mapToDouble(Level::getZ).max().orElse(0)
                    + USUAL_HEIGHT);
            GridEdits.add(context, roof);
          } else {
            insert(context, levels.get(levels.size() - 2), levels.getLast());
          }
        });
  }

  /** Into the storey above if that has no columns yet, and otherwise as a new storey. */
  public static HouseEdit copy(Level floor) {
    return new HouseEdit(
        TEXT.get("storey.copy"),
        context -> {
          House house = context.house();
          List<Level> levels = HouseLevels.floors(house);
          int index = levels.indexOf(floor);
          if (index < 0 || index == levels.size() - 1) {
            throw TEXT.refusal("storey.none");
          }
          Level ceiling = levels.get(index + 1);
          boolean vacant =
              index + 2 < levels.size() && isVacant(house, ceiling, levels.get(index + 2));
          Level middle = vacant ? ceiling : insert(context, floor, ceiling);
          Level top = vacant ? levels.get(index + 2) : ceiling;
          double sill = DefaultTimbers.of(house).sillHeight(floor.getZ());
          List<Element> storey = new ArrayList<>(within(house, floor, middle));
          if (vacant && lyingAt(house, top).isEmpty()) {
            // A roof brings a ceiling of its own, which is no floor.
            lyingAt(house, middle).stream()
                .filter(element -> !(element instanceof Floor) || top != levels.getLast())
                .forEach(storey::add);
          }
          new PasteOperation(context, position -> raised(position, floor, sill, middle, top))
              .copy(storey);
          raiseThroughColumns(MemberInsertion.of(context), floor, middle, top);
          copyFloor(context, sill, middle.getZ());
          if (!vacant && top != levels.getLast()) {
            copyFloor(context, top.getZ(), middle.getZ());
          }
        });
  }

  private static boolean isVacant(House house, Level floor, Level ceiling) {
    return within(house, floor, ceiling).stream()
        .noneMatch(
            element ->
                element instanceof Wall
                    || element instanceof Member member && member.getRole() == Role.COLUMN);
  }

  /** A through column is not copied, but its place needs a column. */
  private static void raiseThroughColumns(
      MemberInsertion joinery, Level floor, Level middle, Level top) {
    joinery.members().stream()
        .filter(
            member ->
                Positions.isUpright(member)
                    && ElementPoints.low(member) < floor.getZ() + Positions.TOLERANCE
                    && ElementPoints.high(member) > middle.getZ() - Positions.TOLERANCE)
        .map(Geometry::start)
        .forEach(
            at ->
                joinery.ensure(
                    Role.COLUMN,
                    new Vec3(at.x(), at.y(), middle.getZ()),
                    new Vec3(at.x(), at.y(), top.getZ())));
  }

  /**
   * The floor that the storey stands on, where the level above has no panels, or nothing that
   * weighs.
   */
  private static void copyFloor(EditContext context, double from, double to) throws InputException {
    House house = context.house();
    Function<Double, List<FloorArea>> areasAt =
        z ->
            ElementPoints.placed(house, FloorArea.class).stream()
                .filter(area -> Math.abs(ElementPoints.low(area) - z) < 0.5)
                .toList();
    Function<Double, List<Floor>> panelsAt =
        z ->
            ElementPoints.placed(house, Floor.class).stream()
                .filter(panel -> ElementPoints.same(ElementPoints.low(panel), z))
                .toList();
    if (panelsAt.apply(to).isEmpty()) {
      FloorBuilder floors = new FloorBuilder(MemberInsertion.of(context));
      panelsAt.apply(from).stream()
          .filter(panel -> panel.getCurve() != null)
          .findFirst()
          .ifPresent(
              pattern ->
                  areasAt.apply(from).stream()
                      .filter(area -> area.getCorners().size() == 2)
                      .forEach(
                          area ->
                              floors.lay(
                                  new FloorRectangle(FloorBuilder.boxOf(area), to), pattern)));
    }
    if (areasAt.apply(to).isEmpty()) {
      new PasteOperation(
              context, position -> new Vec3(Positions.x(position), Positions.y(position), to))
          .copy(areasAt.apply(from));
    }
  }

  /**
   * Lifts a ceiling by its storey's height, with all that is on it, and leaves in its place a new
   * level with the same beams and floors.
   */
  private static Level insert(EditContext context, Level floor, Level ceiling)
      throws InputException {
    House house = context.house();
    double z = ceiling.getZ();
    double height = z - floor.getZ();
    List<Element> staying =
        ElementPoints.placed(house, Element.class).stream()
            .filter(
                element ->
                    !isRoofing(element)
                        && ElementPoints.high(element) < z + Positions.TOLERANCE
                        && ElementPoints.low(element) < z - Positions.TOLERANCE)
            .toList();
    Level level = KigumiFactory.eINSTANCE.createLevel();
    level.setId(
        EditContext.freeId(
            (HouseLevels.floors(house).indexOf(ceiling) + 1) + "F", house.getLevels()));
    level.setZ(z);
    // The heavier is the safer guess, until the user gives it.
    level.setWeight(Math.max(floor.getWeight(), ceiling.getWeight()));
    house.getLevels().stream()
        .filter(other -> other.getZ() >= z)
        .toList()
        .forEach(other -> other.setZ(Numbers.rounded(other.getZ() + height, 9)));
    house.getLevels().add(house.getLevels().indexOf(ceiling), level);
    staying.stream()
        .flatMap(element -> ElementPoints.positionsOf(element).stream())
        .filter(position -> position.getLevel() == ceiling)
        .forEach(position -> position.setLevel(level));
    renumber(HouseLevels.floors(house));
    context.note(
        TEXT.get(
            "storey.inserted",
            String.valueOf(level.getId()),
            HouseLevels.floors(house).size() - 1));
    context.regrid();
    new PasteOperation(context, position -> Geometry.point(position).minus(Vec3.Z.times(height)))
        .copy(lyingAt(house, ceiling));
    if (ceiling == HouseLevels.floors(house).getLast()) {
      makeIntoFloor(
          context, lyingAt(house, level), DefaultTimbers.of(house).sillHeight(floor.getZ()));
    }
    return level;
  }

  /** What lay under a roof becomes a floor: jointed, and with the panels of the floor below. */
  private static void makeIntoFloor(EditContext context, List<Element> copied, double below) {
    Optional<Curve> curve =
        ElementPoints.placed(context.house(), Floor.class).stream()
            .filter(panel -> ElementPoints.same(ElementPoints.low(panel), below))
            .flatMap(panel -> Stream.ofNullable(panel.getCurve()))
            .findFirst();
    for (Element element : copied) {
      if (element instanceof Floor panel) {
        curve.ifPresent(panel::setCurve);
      } else if (element instanceof Member beam) {
        Joint joint = MemberInsertion.of(context).jointFor(beam);
        beam.setStartJoint(beam.getStartJoint() == null ? joint : beam.getStartJoint());
        beam.setEndJoint(beam.getEndJoint() == null ? joint : beam.getEndJoint());
      }
    }
  }

  /**
   * What stands in a storey, but for what lies on or just over its floor and for through columns.
   */
  private static List<Element> within(House house, Level floor, Level ceiling) {
    double sill = DefaultTimbers.of(house).sillHeight(floor.getZ());
    return ElementPoints.placed(house, Element.class).stream()
        .filter(element -> !isRoofing(element) && !(element instanceof Region))
        .filter(
            element ->
                ElementPoints.low(element) > floor.getZ() - Positions.TOLERANCE
                    && ElementPoints.high(element) > sill + Positions.TOLERANCE
                    && ElementPoints.low(element) < ceiling.getZ() - Positions.TOLERANCE
                    && ElementPoints.high(element) < ceiling.getZ() + Positions.TOLERANCE)
        .toList();
  }

  private static List<Element> lyingAt(House house, Level level) {
    return ElementPoints.placed(house, Element.class).stream()
        .filter(element -> element instanceof Span || element instanceof InnerJoint)
        .filter(
            element ->
                ElementPoints.same(ElementPoints.low(element), level.getZ())
                    && ElementPoints.same(ElementPoints.high(element), level.getZ()))
        .toList();
  }

  /**
   * Heights count from the floor, as those of windows do; but what reached the ceiling or stood on
   * the sill still does.
   */
  private static Vec3 raised(Position position, Level floor, double sill, Level middle, Level top) {
    double z = Positions.z(position);

    double raised =
        ElementPoints.same(z, middle.getZ())
            ? top.getZ()
            : z < sill + Positions.TOLERANCE ? middle.getZ() : z - floor.getZ() + middle.getZ();
    return new Vec3(Positions.x(position), Positions.y(position), raised);
  }

  static boolean isRoofing(Element element) {
    return element instanceof Roof
        || element instanceof Member member
            && (member.getRole() == Role.PURLIN || member.getRole() == Role.RAFTER);
  }

  private static void renumber(List<Level> levels) {
    if (levels.subList(0, levels.size() - 1).stream()
            .allMatch(level -> String.valueOf(level.getId()).matches("\\d+F(-\\d+)?"))
        && !String.valueOf(levels.getLast().getId()).matches("\\d+F")) {
      IntStream.range(0, levels.size() - 1).forEach(i -> levels.get(i).setId((i + 1) + "F"));
    }
  }
}

package org.kigumi.edit.arrange;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseCopy;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.build.DefaultTimbers;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.Foot;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Region;
import org.kigumi.model.Specification;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Copied elements. It holds its own specifications and levels, so it can go into any house. */
public final class ClipboardContent {
  private static final Messages TEXT = Messages.of(ClipboardContent.class);

  private final House source;
  private final DrawingSheet sheet;
  private final List<Element> elements;

  public ClipboardContent(House house, Item datum, List<Element> selection) {
    HouseCopy copy = HouseCopy.of(house);
    source = copy.house();
    sheet = DrawingSheet.of(source, copy.copyOf(datum));
    Set<Element> chosen = new EditContext(house).withInnerJoints(selection);
    elements =
        house.getElements().stream()
            .filter(chosen::contains)
            .filter(Geometry::isPlaced)
            .map(copy::copyOf)
            .toList();
  }

  public boolean fits(DrawingSheet target) {
    return !elements.isEmpty() && sheet instanceof FramingPlan == target instanceof FramingPlan;
  }

  /** The point by which it is held: the lowest and leftmost of its frame. */
  public PlanePoint grip() {
    return elements.stream()
        .sorted(Comparator.comparing(Region.class::isInstance))
        .limit(
            Math.max(1, elements.stream().filter(element -> !(element instanceof Region)).count()))
        .flatMap(element -> ElementPoints.of(element).stream())
        .map(sheet::project)
        .min(Comparator.comparingDouble(point -> point.x() + point.y()))
        .orElse(new PlanePoint(0, 0));
  }

  /** How it looked where it was copied. */
  public List<DrawingMark> marks() {
    Set<Item> chosen = new HashSet<>(elements);
    return Drawing.of(source, sheet.datum()).items().stream()
        .filter(item -> chosen.contains(item.item()))
        .flatMap(item -> item.marks().stream())
        .toList();
  }

  /** On another plan, what reached the next level still does, whatever the storey's height. */
  public HouseEdit paste(DrawingSheet target, PlanePoint at) {
    return new HouseEdit(
        TEXT.get("paste"),
        context -> {
          if (!fits(target)) {
            throw TEXT.refusal("paste.otherSheet");
          }
          refuseNamesakes(context.house());
          PlanePoint shift = at.minus(grip());
          Map<Level, Double> heights = heightsOn(context.house(), target);
          double sourceSill =
              sheet instanceof FramingPlan plan
                  ? DefaultTimbers.of(source).sillHeight(plan.z())
                  : Double.NaN;
          double targetSill =
              target instanceof FramingPlan plan
                  ? DefaultTimbers.of(context.house()).sillHeight(plan.z())
                  : Double.NaN;
          new PasteOperation(
                  context,
                  position -> {
                    Vec3 point = Geometry.point(position);
                    Vec3 moved = target.lift(sheet.project(point).plus(shift), sheet.depth(point));
                    // On stones the sill is above the level, where columns and feet are.
                    boolean onSill =
                        ElementPoints.same(point.z(), sourceSill)
                            && !(position.eContainer() instanceof Member member
                                && Positions.isUpright(member))
                            && !(position.eContainer() instanceof Foot);
                    double z =
                        heights.containsKey(position.getLevel())
                            ? heights.getOrDefault(position.getLevel(), 0.0) + position.getDz()
                            : moved.z();
                    return new Vec3(moved.x(), moved.y(), onSill ? targetSill : z);
                  })
              .copy(elements);
        });
  }

  private Map<Level, Double> heightsOn(House house, DrawingSheet target) throws InputException {
    Map<Level, Double> heights = new HashMap<>();
    List<Level> from = HouseLevels.floors(source);
    List<Level> to = HouseLevels.floors(house);
    if (sheet.datum() instanceof Level first
        && target.datum() instanceof Level second
        && from.contains(first)
        && to.contains(second)) {
      Set<Level> used =
          elements.stream()
              .flatMap(element -> ElementPoints.positionsOf(element).stream())
              .flatMap(position -> Stream.ofNullable(position.getLevel()))
              .collect(Collectors.toSet());
      for (Level level : from.stream().filter(used::contains).toList()) {
        int index = from.indexOf(level) - from.indexOf(first) + to.indexOf(second);
        if (index < 0 || index >= to.size()) {
          throw TEXT.refusal("paste.noLevel");
        }
        heights.put(level, to.get(index).getZ());
      }
    }
    return heights;
  }

  /** The copies would otherwise change their strength without a word. */
  private void refuseNamesakes(House house) throws InputException {
    for (EObject target :
        elements.stream()
            .flatMap(element -> element.eCrossReferences().stream())
            .distinct()
            .toList()) {
      if (target instanceof Specification entry
          && house.getSpecifications().stream()
              .anyMatch(
                  own ->
                      SpecificationLibrary.isNamesake(own, entry)
                          && !SpecificationLibrary.haveSameValues(own, entry))) {
        throw TEXT.refusal("paste.namesake", String.valueOf(entry.getId()));
      }
    }
  }
}

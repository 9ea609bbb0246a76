package org.kigumi.cad.framing;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.solver.Vec3;

/**
 * Joins the like sheets of one face that meet away from a column or rail into the wall that they
 * fill.
 */
final class SheetMerger {
  /** In m: the widest joint, and how far two sheets may be out of one plane. */
  private static final double JOINT = 0.02;

  private static final double FLUSH = 0.004;

  private final ImportContext context;

  /** The sheets that have gone into another, each with that one. */
  private final Map<CadElement, CadElement> absorbed = new LinkedHashMap<>();

  private final Map<CadSolid.Panel, CadSolid.Panel> grown = new IdentityHashMap<>();
  private final SpatialIndex<CadSolid.Panel> index = new SpatialIndex<>();

  SheetMerger(ImportContext context) {
    this.context = context;
  }

  /** A house with no columns gets them at its walls' ends, so its walls stay apart. */
  List<CadSolid.Panel> joined(List<CadSolid.Panel> panels) {
    if (context.drafts.all().stream().noneMatch(DraftMember::isUpright)) {
      return panels;
    }
    for (CadSolid.Panel panel : panels) {
      grown.put(panel, panel);
      if (!context.given.containsKey(panel.source())) {
        index.add(panel, panel.plan());
      }
    }
    int count;
    do {
      count = grown.size();
      panels.stream()
          .filter(panel -> !context.given.containsKey(panel.source()))
          .forEach(this::grow);
    } while (grown.size() < count);
    return panels.stream().filter(grown::containsKey).map(grown::get).toList();
  }

  /** Once the walls are placed. */
  void account() {
    absorbed.forEach(
        (sheet, wall) -> {
          ImportLog.Account whole = context.importLog.open(wall);
          whole.elements().forEach(element -> context.importLog.place(sheet, element));
          context.importLog.open(sheet).remarks().addAll(whole.remarks());
        });
  }

  private void grow(CadSolid.Panel first) {
    for (CadSolid.Panel other :
        index.around(grown.getOrDefault(first, first).plan(), JOINT).toList()) {
      if (other != first && grown.containsKey(first) && grown.containsKey(other)) {
        union(grown.get(first), grown.get(other))
            .ifPresent(
                both -> {
                  grown.put(first, both);
                  grown.remove(other);
                  absorbed.replaceAll(
                      (sheet, wall) -> wall.equals(other.source()) ? first.source() : wall);
                  absorbed.put(other.source(), first.source());
                });
      }
    }
  }

  private Optional<CadSolid.Panel> union(CadSolid.Panel one, CadSolid.Panel other) {
    Segment line = one.plan();
    if (ClosestApproach.offset(line, other.plan().start()) > FLUSH
        || ClosestApproach.offset(line, other.plan().end()) > FLUSH
        || Math.abs(one.thickness() - other.thickness()) > FLUSH
        || !one.kind().equals(other.kind())) {
      return Optional.empty();
    }
    Interval own = new Interval(0, line.length());
    Interval next = ClosestApproach.shadow(line, other.plan());
    boolean beside =
        abut(own, next)
            && match(one.heights(), other.heights())
            && !hasColumn(one, line.at(next.low() > 0 ? own.high() : 0));
    boolean above =
        match(own, next)
            && abut(one.heights(), other.heights())
            && !hasRail(one, Math.min(one.heights().high(), other.heights().high()));
    return beside || above
        ? Optional.of(
            new CadSolid.Panel(
                one.source(),
                new Segment(
                    line.at(Math.min(0, next.low())), line.at(Math.max(own.high(), next.high()))),
                new Interval(
                    Math.min(one.heights().low(), other.heights().low()),
                    Math.max(one.heights().high(), other.heights().high())),
                Math.max(one.peak(), other.peak()),
                one.thickness(),
                one.names(),
                one.layers()))
        : Optional.empty();
  }

  private boolean hasColumn(CadSolid.Panel panel, Vec3 joint) {
    return new DraftWall(panel)
        .timbersIn(context.drafts).stream()
            .anyMatch(
                draft ->
                    draft.isUpright()
                        && draft.heights().distance(panel.heights().middle()) == 0
                        && Math.abs(
                                panel.plan().along(draft.axis.start()) - panel.plan().along(joint))
                            <= draft.girth() + JOINT);
  }

  private boolean hasRail(CadSolid.Panel panel, double z) {
    return new DraftWall(panel)
        .timbersIn(context.drafts).stream()
            .anyMatch(draft -> draft.isLevel() && draft.bar.heights().distance(z) <= JOINT);
  }

  private static boolean abut(Interval one, Interval other) {
    return Math.abs(one.high() - other.low()) <= JOINT
        || Math.abs(other.high() - one.low()) <= JOINT;
  }

  private static boolean match(Interval one, Interval other) {
    return Math.abs(one.low() - other.low()) <= JOINT
        && Math.abs(one.high() - other.high()) <= JOINT;
  }
}

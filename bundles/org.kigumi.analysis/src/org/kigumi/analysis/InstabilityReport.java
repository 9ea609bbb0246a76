package org.kigumi.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kigumi.analysis.frame.ColumnJointCheck;
import org.kigumi.analysis.frame.SharedProblem;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.Member;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.modes.BucklingMode;
import org.kigumi.solver.modes.FundamentalModes;

/** Says what gives in a house that is unstable at rest: a member, a few posts, or a storey. */
final class InstabilityReport {
  private static final Messages TEXT = Messages.of(InstabilityReport.class);

  /** A column takes part if it leans by this share of the one that leans most. */
  private static final double TAKES_PART = 0.3;

  /** In m, where no node moves by more than 1 m or turns by more than 1 rad. */
  private static final double LEANS = 0.5;

  private InstabilityReport() {}

  /** For a sway that does not stand. */
  static void report(HouseStructure built, FundamentalModes sway, ProblemCollector problems) {
    Optional<BucklingMode> instability = sway.instability();
    if (instability.isEmpty()) {
      problems.error(built.house(), TEXT.get("gravity.topples", sway.standsInX() ? "Y" : "X"));
      return;
    }
    int part = instability.get().element();
    List<Vec3> shape = instability.get().shape();
    Map<Member, Double> leans = new LinkedHashMap<>();
    for (Element element : built.house().getElements()) {
      if (element instanceof Member member && ColumnJointCheck.isColumn(member)) {
        leans.put(member, lean(built.mesh().pieces(member), shape).length());
      }
    }
    double most = leans.values().stream().max(Double::compare).orElse(0.0);
    List<Member> leaning =
        leans.entrySet().stream()
            .filter(each -> each.getValue() > TAKES_PART * most)
            .sorted(Map.Entry.<Member, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    Element driver = built.owners().get(part);
    if (!leaning.contains(driver) || most < LEANS) {
      problems.error(driver, TEXT.get("gravity.buckles", built.parts().get(part).place()));
      return;
    }
    Member post = leaning.getFirst();
    Vec3 way = lean(built.mesh().pieces(post), shape);
    String axis = Math.abs(way.x()) >= Math.abs(way.y()) ? "X" : "Y";
    if (isWholeStorey(leaning, leans.keySet())) {
      problems.error(built.house(), TEXT.get("gravity.topples", axis));
    } else {
      problems.error(
          post,
          TEXT.get(
              "gravity.loosePost",
              built.mesh().frame().describe(Geometry.middle(post)),
              axis,
              SharedProblem.besideFirst(leaning)));
    }
  }

  /** How one end moves sideways from the other. */
  private static Vec3 lean(List<Assembly.Piece> pieces, List<Vec3> shape) {
    return Segment.flat(
        shape.get(pieces.getLast().end()).minus(shape.get(pieces.getFirst().start())));
  }

  /** Whether half of the columns at the height of the worst lean with it. */
  private static boolean isWholeStorey(List<Member> leaning, Set<Member> columns) {
    double z = Geometry.middle(leaning.getFirst()).z();
    List<Member> beside =
        columns.stream()
            .filter(each -> (Geometry.start(each).z() - z) * (Geometry.end(each).z() - z) <= 0)
            .toList();
    long with = beside.stream().filter(leaning::contains).count();
    return with > 1 && 2 * with >= beside.size();
  }
}

package org.kigumi.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kigumi.analysis.frame.ColumnJointCheck;
import org.kigumi.analysis.frame.Others;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.model.Element;
import org.kigumi.model.Member;
import org.kigumi.model.check.Problems;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.run.Mechanism;
import org.kigumi.solver.run.Simulation;
import org.kigumi.text.Messages;

/** Says what falls over in a house that cannot stand: a few posts, or a whole storey. */
final class Toppling {
  private static final Messages TEXT = Messages.of(Toppling.class);

  /** A column takes part if it leans by this share of the one that leans most. */
  private static final double TAKES_PART = 0.3;

  private Toppling() {}

  /**
   * @param settled at rest in its unstable equilibrium; it is used up
   */
  static void report(HouseStructure built, Simulation settled, boolean alongX, Problems problems) {
    List<Vec3> shape = Mechanism.shape(settled, alongX ? Vec3.X : Vec3.Y);
    Map<Member, Double> leans = new LinkedHashMap<>();
    for (Element element : built.house().getElements()) {
      if (element instanceof Member member && ColumnJointCheck.isColumn(member)) {
        leans.put(member, lean(built.mesh().pieces(member), shape));
      }
    }
    double most = leans.values().stream().max(Double::compare).orElse(0.0);
    List<Member> leaning =
        leans.entrySet().stream()
            .filter(each -> each.getValue() > TAKES_PART * most)
            .sorted(Map.Entry.<Member, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    String axis = alongX ? "X" : "Y";
    if (leaning.isEmpty() || isWholeStorey(leaning, leans.keySet())) {
      problems.error(built.house(), TEXT.get("gravity.topples", axis));
    } else {
      Member post = leaning.getFirst();
      problems.error(
          post,
          TEXT.get(
              "gravity.loosePost",
              built.mesh().frame().describe(Geometry.middle(post)),
              axis,
              Others.besideFirst(leaning)));
    }
  }

  /** The furthest that any of its points moves sideways from its start. */
  private static double lean(List<Assembly.Piece> pieces, List<Vec3> shape) {
    Vec3 start = shape.get(pieces.getFirst().start());
    return pieces.stream()
        .mapToDouble(piece -> Segment.flat(shape.get(piece.end()).minus(start)).length())
        .max()
        .orElse(0);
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

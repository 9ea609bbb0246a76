package org.kigumi.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Numbers;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;

/**
 * Timbers at their true size: as a section where the sheet cuts them, and otherwise as two lines.
 */
final class MemberSymbol {
  static final Pen COLUMN = Pen.THIN.thick().filled(Pen.PAPER);
  static final Pen BELOW = Pen.of(0x565e6a);
  private static final Pen TIMBER = Pen.of(0x5d4a32).filled(0xf1e3c8);
  private static final Pen OVERHEAD = Pen.of(0x8a7556).dashed(Pen.Dash.DASHED);
  private static final double LETTER = 0.11;

  private MemberSymbol() {}

  static ItemMarks of(Member member, DrawingSheet sheet) {
    return sheet instanceof FramingElevation elevation
        ? inElevation(member, elevation)
        : inPlan(member, (FramingPlan) sheet);
  }

  private static ItemMarks inPlan(Member member, FramingPlan plan) {
    PlanePoint start = plan.project(Geometry.start(member));
    PlanePoint end = plan.project(Geometry.end(member));
    double half = member.getWidth() / 2;
    if (Positions.isUpright(member)) {
      return new ItemMarks(member, ItemMarks.Tier.COLUMN, column(member, start));
    }
    if (!ElementPoints.same(ElementPoints.low(member), plan.z())
        || !ElementPoints.same(ElementPoints.high(member), plan.z())) {
      // Off the level: thinner than it is, so that the beam under it can be seen and picked.
      return new ItemMarks(
          member, ItemMarks.Tier.OPENING, List.of(DrawingMark.line(OVERHEAD, start, end)));
    }
    List<DrawingMark> marks =
        new ArrayList<>(List.of(DrawingMark.band(TIMBER, start, end, -half, half)));
    boolean upright = ElementPoints.same(start.x(), end.x());
    if (end.minus(start).length() > 1.5
        && (upright || ElementPoints.same(start.y(), end.y()))
        && member.getDepth() != member.getWidth()) {
      PlanePoint aside =
          (upright ? new PlanePoint(-1, 0) : new PlanePoint(0, 1)).times(half + 0.24);
      String section =
          Numbers.brief(member.getWidth() * 1000) + "×" + Numbers.brief(member.getDepth() * 1000);
      marks.add(
          new DrawingMark.Caption(
              start.plus(end.minus(start).unit().times(0.62)).plus(aside),
              section,
              LETTER,
              upright,
              TIMBER.colour()));
    }
    return new ItemMarks(member, ItemMarks.Tier.BEAM, marks);
  }

  private static List<DrawingMark> column(Member member, PlanePoint centre) {
    if (member.getRole() == Role.POST) {
      return List.of(DrawingMark.circle(Pen.THIN.filled(Pen.INK), centre, member.getWidth() / 2));
    }
    double roll = Geometry.extent(member).z() > 0 ? member.getRoll() : -member.getRoll();
    PlanePoint across = new PlanePoint(Math.cos(roll), Math.sin(roll)).times(member.getWidth() / 2);
    DrawingMark section =
        DrawingMark.band(
            COLUMN,
            centre.minus(across),
            centre.plus(across),
            -member.getDepth() / 2,
            member.getDepth() / 2);
    return member.getRole() == Role.THROUGH_COLUMN
        ? List.of(section, DrawingMark.circle(Pen.THIN, centre, 1.25 * member.getWidth()))
        : List.of(section);
  }

  private static ItemMarks inElevation(Member member, FramingElevation sheet) {
    if (!sheet.holds(member)) {
      PlanePoint centre = sheet.cut(member).getFirst();
      PlanePoint half = new PlanePoint(member.getWidth() / 2, member.getDepth() / 2);
      BoundingBox section = BoundingBox.of(List.of(centre.minus(half), centre.plus(half)));
      return new ItemMarks(
          member,
          ItemMarks.Tier.SPOT,
          Stream.concat(
                  Stream.of(DrawingMark.polygon(TIMBER, section.corners())),
                  DrawingMark.cross(Pen.of(TIMBER.colour()), section).stream())
              .toList());
    }
    boolean upright = Positions.isUpright(member);
    double half = (upright && sheet.runsAlongX() ? member.getWidth() : member.getDepth()) / 2;
    // A beam hides the ends of the columns that it cuts, but not a through column.
    ItemMarks.Tier tier =
        !upright
            ? ItemMarks.Tier.OPENING
            : member.getRole() == Role.THROUGH_COLUMN ? ItemMarks.Tier.COLUMN : ItemMarks.Tier.BEAM;
    return new ItemMarks(
        member,
        upright
                || ElementPoints.same(ElementPoints.low(member), ElementPoints.high(member))
                    && member.getRole() != Role.NUKI
                    && member.getRole() != Role.LINTEL
            ? tier
            : ItemMarks.Tier.BRACE,
        List.of(
            DrawingMark.band(
                TIMBER,
                sheet.project(Geometry.start(member)),
                sheet.project(Geometry.end(member)),
                -half,
                half)));
  }
}

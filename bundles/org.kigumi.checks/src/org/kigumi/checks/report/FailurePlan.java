package org.kigumi.checks.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.ItemMarks;
import org.kigumi.drawing.Pen;
import org.kigumi.drawing.export.DrawingFiles;
import org.kigumi.model.House;
import org.kigumi.model.Member;

/** The plan of a storey, with the elements of failed lines in red. */
public record FailurePlan(String storey, Set<String> elements) {
  private static final int RED = 0xc62828;
  private static final int GREY_LINE = 0xa9afb8;
  private static final int GREY_FILL = 0xeceef1;

  /** Round a column, in m. */
  private static final double RING = 0.25;

  /** Of the failed lines of a check that are in one storey. */
  public static FailurePlan of(Check check, String storey) {
    return new FailurePlan(
        storey,
        check.lines().stream()
            .filter(line -> line.verdict() == CheckVerdict.FAIL && line.storey().equals(storey))
            .flatMap(line -> line.elements().stream())
            .collect(Collectors.toSet()));
  }

  /** Empty if the house has no such level. */
  public Optional<String> svg(House house) {
    return house.getLevels().stream()
        .filter(level -> storey.equals(level.getId()))
        .findFirst()
        .map(level -> DrawingFiles.svgOf(marks(Drawing.of(house, level))));
  }

  private List<DrawingMark> marks(Drawing drawing) {
    List<DrawingMark> marks = new ArrayList<>(drawing.under());
    marks.removeAll(new HashSet<>(drawing.legend().marks()));
    List<DrawingMark> failed = new ArrayList<>();
    for (ItemMarks item : drawing.items()) {
      Stream<DrawingMark> strokes =
          item.marks().stream().filter(DrawingMark.Stroke.class::isInstance);
      if (item.tier() == ItemMarks.Tier.DATUM) {
        marks.addAll(item.marks());
      } else if (!elements.contains(item.item().getId())) {
        strokes.forEach(mark -> marks.add(mark.recoloured(GREY_LINE, GREY_FILL)));
      } else {
        strokes.forEach(mark -> failed.add(mark.recoloured(RED, RED)));
        if (item.item() instanceof Member) {
          failed.add(
              DrawingMark.circle(
                  Pen.of(RED).thick(), DrawingMark.around(item.marks()).centre(), RING));
        }
      }
    }
    marks.addAll(failed);
    return marks;
  }
}

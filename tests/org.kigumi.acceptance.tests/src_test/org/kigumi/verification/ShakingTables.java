package org.kigumi.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.model.House;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.result.Collapse;
import org.kigumi.result.ShakeResult;

/** Full-size houses on the shaking table of E-Defense, whose plans are lost. */
final class ShakingTables {
  private static final double AIM = 0.3;

  private ShakingTables() {}

  static List<Figure> onStones() throws Exception {

    Motion northAcross =
        new Motion(
                Map.of(
                    Axis.X,
                    component("RSN1106_KOBE_KJM090"),
                    Axis.Y,
                    component("RSN1106_KOBE_KJM000"),
                    Axis.Z,
                    component("RSN1106_KOBE_KJM-UP")))
            .window(0, 25);
    List<Figure> figures = new ArrayList<>();
    for (String[] variant :
        new String[][] {
          {"by the rules", "217.8", "1"},
          {"no live load", "170.1", "1"},
          {"walls at 80 %", "217.8", "0.8"},
          {"both", "170.1", "0.8"}
        }) {
      House house =
          SurveyModel.of(
              "stones",
              "weights 109.6 " + variant[1] + " 148.9",
              "row set,wall,*,strengthFactor," + variant[2]);
      ShakeResult run = Runs.untilCollapse(house, northAcross);
      ShakeResult.Storey first = run.storeys().getFirst();
      String name = variant[0] + ", ";
      figures.add(Figure.same(name + "outcome", "stands", outcome(run)));
      figures.add(
          Figure.near(
              name + "drift along, rad",
              1.0 / 21,
              ShakeResult.Ranges.peakOf(first.worstDriftMm().x()) / first.heightMm(),
              AIM));
      figures.add(
          Figure.near(
              name + "drift across, rad",
              1.0 / 24,
              ShakeResult.Ranges.peakOf(first.worstDriftMm().y()) / first.heightMm(),
              AIM));
      figures.add(
          Figure.near(
              name + "slide along, mm", 120, ShakeResult.Ranges.peakOf(run.slidingMm().x()), AIM));
      figures.add(
          Figure.near(
              name + "slide across, mm", 189, ShakeResult.Ranges.peakOf(run.slidingMm().y()), AIM));
    }
    return figures.stream().map(Figure::asAim).toList();
  }

  static List<Evidence> akashi() throws Exception {
    Motion takatori =
        new Motion(
                Map.of(
                    Axis.X,
                    component("RSN1120_KOBE_TAK000"),
                    Axis.Y,
                    component("RSN1120_KOBE_TAK090")))
            .window(0, 25);
    ShakeResult found = Runs.untilCollapse(SurveyModel.of("akashi-A"), takatori);
    ShakeResult retrofitted = Runs.untilCollapse(SurveyModel.of("akashi-B"), takatori);
    ShakeResult.Storey first = retrofitted.storeys().getFirst();
    return List.of(
        Figure.near(
            "A, mortar by bays, strength along X, kN",
            76.0,
            strength("akashi-A", PushDirection.PLUS_X),
            0.1),
        Figure.near("A, along Y", 164.7, strength("akashi-A", PushDirection.PLUS_Y), 0.1),
        Figure.near("B, along X", 193.1, strength("akashi-B", PushDirection.PLUS_X), 0.1),
        Figure.near("B, along Y", 197.2, strength("akashi-B", PushDirection.PLUS_Y), 0.1),
        Figure.same("A, outcome", "storey 1 collapses", outcome(found)).asAim(),
        Figure.same("B, outcome", "stands", outcome(retrofitted)).asAim(),
        Figure.near(
                "B, drift along X, rad",
                1.0 / 15,
                ShakeResult.Ranges.peakOf(first.driftMm().x()) / first.heightMm(),
                AIM)
            .asAim());
  }

  /** The first storey's own, so the upper is kept from drifting. */
  static double strength(House house, PushDirection direction) throws Exception {
    PushCase push = Runs.pushCase(direction, PushPattern.DISPLACEMENT, 130);
    push.setLevelRatios("1 1");
    return Runs.push(house, push).storeys().getFirst().peak().getLast();
  }

  private static double strength(String survey, PushDirection direction) throws Exception {
    return strength(SurveyModel.of(survey, "mortar-cracked"), direction);
  }

  private static MotionComponent component(String record) throws Exception {
    return RecordLoader.one(
        Checkout.thirdParty("motions/peer/" + record + ".AT2"), Axis.X, RecordHints.NONE);
  }

  private static String outcome(ShakeResult run) {
    Collapse collapse = run.assessment().collapse();
    return collapse == null
        ? "stands"
        : collapse.cause() == Collapse.Cause.STOREY
            ? "storey " + collapse.storey() + " collapses"
            : collapse.cause().id();
  }
}

package org.kigumi.verification;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.Curve;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.Wall;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.result.HistorySample;
import org.kigumi.result.PushResult;
import org.kigumi.result.RunListener;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.Snapshot;

/** The ways of failing that Nakagawa's chapters 4 and 5 found, on houses of our own. */
public final class Trends {
  static final String STONES =
      "stone-base.csv, against the trends of Nakagawa's section 4.3.8. As there, compression does not weaken a member in bending; with that, the highest friction snaps a corner column's foot under JMA Kobe. Drift is the first storey's peak, and the slide is the furthest that the feet get, as the thesis plots it, in mm. A slide depends on how its parts cancel, so it does not always follow the trend.";

  private record Response(double drift, double furthest) {}

  private Trends() {}

  static List<Figure> onStones(Motion motion) throws Exception {
    String table =
        Files.readString(Checkout.data("houses/stone-base.csv"))
            + "set,timber,*,compressiveStrength,1e6\n";
    Response usual = respond(table, motion);
    Response weak = respond(table + "set,wall,*,strengthFactor,0.6\n", motion);
    Response strong = respond(table + "set,wall,*,strengthFactor,1.4\n", motion);
    Response slippery = respond(table.replace("sliding,0.5,0.4", "sliding,0.4,0.3"), motion);
    Response rough = respond(table.replace("sliding,0.5,0.4", "sliding,0.6,0.5"), motion);
    return List.of(
        Figure.rising(
                "slide, with walls 0.6, 1 and 1.4 times as strong",
                weak.furthest,
                usual.furthest,
                strong.furthest)
            .asAim(),
        Figure.rising(
            "drift, with walls 1.4, 1 and 0.6 times as strong",
            strong.drift,
            usual.drift,
            weak.drift),
        Figure.rising(
                "slide, with μk 0.5, 0.4 and 0.3",
                rough.furthest,
                usual.furthest,
                slippery.furthest)
            .asAim(),
        Figure.rising("drift, with μk 0.3, 0.4 and 0.5", slippery.drift, usual.drift, rough.drift),
        Figure.rising(
            "drift, sliding and then fixed",
            usual.drift,
            respond(table.replace("sliding,0.5,0.4", "fixed"), motion).drift),
        Figure.rising(
            "drift, sliding and then free only to lift",
            usual.drift,
            respond(table.replace("sliding,0.5,0.4", "uplift"), motion).drift));
  }

  static List<Figure> tallHouse() throws Exception {
    Motion across = new Motion(Map.of(Axis.X, Runs.burst().components().get(Axis.X)));
    ShakeResult strong = Runs.untilCollapse(tall("hold-down-25"), across);
    double[] lift = {0};
    SettledHouse house = Runs.settle(tall("nailed-tenon"), StepOptions.AUTOMATIC);
    int[] columnFeet = house.built().mesh().nodesAt(house.built().house().getLevels().getFirst());
    ShakeResult weak =
        new ShakeAnalysis(across, true)
            .run(
                house,
                new RunListener() {
                  @Override
                  public void snapshot(Snapshot snapshot) {
                    Arrays.stream(columnFeet)
                        .forEach(
                            node ->
                                lift[0] =
                                    Math.max(lift[0], 1000.0 * snapshot.positions()[3 * node + 2]));
                  }
                },
                ProgressMonitor.NONE);
    ShakeResult doubled = Runs.shake(tall("nailed-tenon"), across.scaled(2), StepOptions.AUTOMATIC);
    boolean weakWallsHeld =
        weak.failures().stream().noneMatch(failure -> failure.kind().equals("wall"));
    return List.of(
        Figure.that(
            "strong foot joints",
            "a storey fails",
            story(strong),
            "",
            strong.collapsed() && strong.failures().getFirst().kind().equals("wall")),
        Figure.that(
            "weak foot joints",
            "the feet pull out, and it rocks",
            story(weak) + "; feet rise " + Math.round(lift[0]) + " mm",
            "",
            weak.failures().getFirst().place().endsWith(", 0)") && weakWallsHeld && lift[0] > 100),
        Figure.that(
            "weak foot joints, × 2",
            "it overturns",
            story(doubled),
            "",
            doubled.collapsed() && doubled.failures().getFirst().kind().equals("joint")));
  }

  static List<Figure> temple() throws Exception {
    Motion wave = BuiltInWave.VERY_RARE.motion().window(0, 26);
    ShakeResult weak = shakeTemple(house -> {}, wave.scaled(1.2));
    ShakeResult boarded = shakeTemple(Trends::board, wave.scaled(3.5));
    ShakeResult boardedAtWeakScale = shakeTemple(Trends::board, wave.scaled(1.2));
    ShakeResult level = shakeTemple(house -> {}, wave);
    ShakeResult tilted =
        shakeTemple(
            house -> {
              house.setGroundTiltX(1.0 / 81);
              house.setGroundTiltY(1.0 / 110);
            },
            wave);
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                Figure.that(
                    "mortar and lath walls, × 1.2",
                    "the storey collapses, the feet stay",
                    story(weak),
                    "",
                    weak.collapsed() && weak.footDropMm() == 0),
                Figure.that(
                    "board walls, × 1.2",
                    "stands",
                    story(boardedAtWeakScale),
                    "",
                    !boardedAtWeakScale.collapsed()),
                Figure.that(
                    "board walls, × 3.5",
                    "feet fall off the podium",
                    story(boarded),
                    "the podium is 250 mm down",
                    boarded.failures().getFirst().kind().equals("foot")
                        && boarded.footDropMm() > 300),
                Figure.that(
                    "level, then tilted 1/81 and 1/110, × 1",
                    "tilt lowers the collapse scale",
                    story(level) + "; tilted: " + story(tilted),
                    "",
                    !level.collapsed() && tilted.collapsed())));
    for (PushDirection direction : List.of(PushDirection.PLUS_X, PushDirection.PLUS_Y)) {
      PushResult.Storey pushed =
          Runs.push(
                  Runs.house(Checkout.example("temple-hall.kigumi")),
                  direction,
                  PushPattern.DISPLACEMENT,
                  200)
              .storeys()
              .getFirst();
      figures.add(
          Figure.near(
                  "peak shear over weight, " + direction.name().charAt(5),
                  direction == PushDirection.PLUS_X ? 0.3 : 0.4,
                  pushed.peak().getLast() / pushed.weightKn(),
                  0.2)
              .asAim());
    }
    return figures;
  }

  private static void board(House temple) {
    Curve board =
        (Curve) BuiltInCatalogue.copyOf(KigumiPackage.Literals.CURVE, "board-wall").orElseThrow();
    temple.getSpecifications().add(board);
    temple.getElements().stream()
        .filter(
            element -> element instanceof Wall wall && wall.getCurve().getId().equals("lath-board"))
        .forEach(wall -> ((Wall) wall).setCurve(board));
  }

  private static ShakeResult shakeTemple(Consumer<House> change, Motion motion) throws Exception {
    House temple = Runs.house(Checkout.example("temple-hall.kigumi"));
    change.accept(temple);
    return Runs.untilCollapse(temple, motion);
  }

  private static String story(ShakeResult summary) {
    String first =
        summary.failures().isEmpty()
            ? ""
            : ", first to go a " + summary.failures().getFirst().kind();
    return (summary.collapsed() ? "collapses" : "stands")
        + first
        + (summary.footDropMm() > 0
            ? ", feet fall " + Math.round(summary.footDropMm()) + " mm"
            : "");
  }

  public static House tall(String footJoint) throws Exception {
    StringBuilder table =
        new StringBuilder(
            "kigumi-house,1\nlevel,1F,0,10\nlevel,2F,2800,30\nlevel,3F,5600,30\nlevel,RF,8400,25\n");
    String[] corners = {"0,0", "1820,0", "1820,3640", "0,3640", "0,0"};
    for (int storey = 0; storey < 3; storey++) {
      int bottom = 2800 * storey;
      int top = bottom + 2800;
      for (int i = 0; i < 4; i++) {
        String id = storey + "-" + i;
        table.append(
            "member,C%s,%s,%d,%2$s,%d,120,120,sugi,%s,hold-down-25\n"
                .formatted(id, corners[i], bottom, top, storey == 0 ? footJoint : "hold-down-25"));
        table.append(
            "member,G%s,%s,%d,%s,%3$d,105,240,douglas-fir\n"
                .formatted(id, corners[i], top, corners[i + 1]));
        table.append(
            "wall,W%s,%s,%d,%s,%d,approved-wall\n"
                .formatted(id, corners[i], bottom, corners[i + 1], top));
      }
      table.append("floor,F%d,0,0,%d,1820,3640,%2$d,plywood-floor\n".formatted(storey, top));
    }
    return Runs.parse(table + "set,wall,*,keepsColumnsTied,true\n");
  }

  private static Response respond(String table, Motion motion) throws Exception {
    List<double[]> path = new ArrayList<>();
    double[] drift = {0};
    new ShakeAnalysis(motion, false)
        .run(
            Runs.settle(Runs.parse(table), StepOptions.AUTOMATIC),
            new RunListener() {
              @Override
              public void sample(HistorySample sample) {
                path.add(sample.sliding());
                drift[0] = Math.max(drift[0], Math.hypot(sample.drifts()[0], sample.drifts()[1]));
              }
            },
            ProgressMonitor.NONE);
    return new Response(
        1000 * drift[0],
        1000 * path.stream().mapToDouble(at -> Math.hypot(at[0], at[1])).max().orElseThrow());
  }
}

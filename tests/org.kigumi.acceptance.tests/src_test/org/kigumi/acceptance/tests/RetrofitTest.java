package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.drawing.Points;
import org.kigumi.edit.Change;
import org.kigumi.edit.Edit;
import org.kigumi.edit.Library;
import org.kigumi.model.Curve;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Wall;
import org.kigumi.model.check.Problems;
import org.kigumi.model.file.Fingerprint;
import org.kigumi.model.file.HouseFile;
import org.kigumi.motion.Motion;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.report.study.StudyBrief;
import org.kigumi.study.plan.Entries;
import org.kigumi.study.plan.Subject;
import org.kigumi.study.result.Advice;
import org.kigumi.study.result.Response;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.retrofit.Offer;
import org.kigumi.study.retrofit.Retrofit;
import org.kigumi.study.retrofit.Site;
import org.kigumi.study.retrofit.Sites;
import org.kigumi.study.retrofit.Works;
import org.kigumi.diagnostics.InputException;

class RetrofitTest {
  private static final List<Offer> OFFERS =
      List.of(
          new Offer(Library.builtIn(Curve.class, "plywood"), 1, 100_000),
          new Offer(Library.builtIn(Joint.class, "retrofit-hold-down-15"), 1, 15_000));

  private static Retrofit request(
      House house,
      String motion,
      List<Site> allowed,
      List<Offer> offers,
      Advice.Target target,
      int cuts)
      throws Exception {
    return new Retrofit(
        Subject.of("house", Path.of(""), EcoreUtil.copy(house)),
        Studies.quake(motion),
        new Works(house, allowed, offers),
        target,
        cuts,
        ElementTypes.installed());
  }

  private static List<Site> usual(House house) {
    return Sites.of(house).stream().filter(site -> !site.open()).toList();
  }

  /** The hut with weak walls, under the first three seconds of the burst. */
  private static Retrofit forHut(House hut, List<Site> allowed, Advice.Target target)
      throws Exception {
    Retrofit request =
        request(
            hut,
            Checkout.example("burst.csv").toString(),
            allowed,
            List.of(new Offer(Entries.find(hut, Literals.CURVE, "plywood"), 2, 100)),
            target,
            6);
    request.motion().shake().getShocks().getFirst().setTo(3);
    return request;
  }

  private static double weightOf(House house) {
    return Runs.build(house).weights().stream().mapToDouble(LevelWeight::total).sum();
  }

  private static House weakHut() throws Exception {
    return Runs.with(Runs.house(Checkout.example("hut.csv")), "set,wall,*,strengthFactor,0.4\n");
  }

  @Test
  @EnabledIfEnvironmentVariable(
      named = "KIGUMI_LONG_TESTS",
      matches = ".+",
      disabledReason = "it takes both cores for two minutes")
  void oldHouseGoesFromCollapseToStandingForUnderHalfThePriceOfEverything() throws Exception {
    House house = Runs.reference("old-two-storey");
    Retrofit request =
        request(house, "very-rare", usual(house), OFFERS, new Advice.Target(1, null, 1), 4);
    StudyResult study = Studies.answer(request, Optional.empty());
    Advice advice = study.advice();
    assertTrue(study.series().getFirst().cases().getFirst().at(1).orElseThrow().collapses());
    // 41 bays of 0.91 m, and both ends of its 52 columns.
    assertEquals(41 * 91_000 + 104 * 15_000, advice.priceOfEverything());
    assertTrue(advice.price() < advice.priceOfEverything() / 2, advice.toString());

    String before = HouseFile.print(house);
    Change change =
        Change.make(house, new Edit("", shop -> request.build(advice, shop.house()))).orElseThrow();
    assertFalse(Runs.shake(house, BuiltInWave.VERY_RARE.motion(), Stepping.AUTOMATIC).collapsed());
    assertEquals(study.houses().getLast(), Fingerprint.of(house));
    assertThrows(InputException.class, () -> request.build(advice, house));
    change.reverse();
    assertEquals(before, HouseFile.print(house));
  }

  @Test
  void driftTargetIsMetInTheAllowedBaysAlone() throws Exception {
    House hut = weakHut();
    List<Site> allowed = usual(hut).stream().filter(site -> !site.id().equals("W1")).toList();
    Retrofit request = forHut(hut, allowed, new Advice.Target(0.5, 1.0 / 16, 2));
    Advice advice = Studies.answer(request, Optional.empty()).advice();
    assertTrue(advice.measures().stream().noneMatch(measure -> measure.site().equals("W1")));
    assertTrue(advice.found());
    assertEquals(91 * advice.measures().size(), advice.price());

    Motion motion = Runs.burst().window(0, 3);
    assertTrue(Response.of(Runs.untilCollapse(hut, motion)).worstDrift() > 1.0 / 16);
    House edited = EcoreUtil.copy(hut);
    edited.getSpecifications().stream()
        .filter(entry -> entry.getId().equals("plywood"))
        .map(Curve.class::cast)
        .forEach(curve -> curve.setSlipShare(0.5));
    assertThrows(InputException.class, () -> request.build(advice, edited));
    int walls = Points.placed(hut, Wall.class).size();
    double weight = weightOf(hut);
    request.build(advice, hut);
    assertEquals(walls + 2 * advice.measures().size(), Points.placed(hut, Wall.class).size());
    assertTrue(Response.of(Runs.untilCollapse(hut, motion)).worstDrift() <= 1.0 / 16);
    assertTrue(Response.of(Runs.untilCollapse(hut, motion.scaled(-1))).worstDrift() <= 1.0 / 16);
    // Two faces of 0.91 × 2.73 m at 0.15 kN/m².
    double added = advice.measures().size() * 2 * 0.91 * 2.73 * 150;
    assertEquals(added, weightOf(hut) - weight, 1e-6);
    assertEquals(added / 1000, advice.addedWeightKn(), 0.005);
    Problems problems = new Problems();
    StructureBuilder.build(hut, ElementTypes.installed(), problems);
    assertEquals(List.of(), problems.list());
  }

  @Test
  void targetOutOfReachGivesNoPlan() throws Exception {
    House hut = weakHut();
    StudyResult study =
        Studies.answer(
            forHut(
                hut,
                Works.named(Sites.of(hut), Advice.Kind.WALL, List.of("W1")),
                new Advice.Target(1, 0.001, 1)),
            Optional.empty());
    assertEquals(
        List.of(false, List.of()), List.of(study.advice().found(), study.advice().measures()));
    assertTrue(StudyBrief.of(study, 10).text().contains("With everything"));
  }

  @Test
  void openBayTakesAWallOnlyWhenItIsNamed() throws Exception {
    List<Site> sites = Sites.of(weakHut());
    assertTrue(
        Works.named(sites, Advice.Kind.WALL, List.of("*", "1F")).stream().noneMatch(Site::open));
    Site doorway = Works.named(sites, Advice.Kind.WALL, List.of("1F:M2+M3")).getFirst();
    assertTrue(doorway.open());
    assertEquals(1.82, doorway.width(), 1e-9);
    assertThrows(InputException.class, () -> Works.named(sites, Advice.Kind.WALL, List.of("M2")));
  }

  @Test
  void hardwareWeakerThanTheJointIsNoMeasure() throws Exception {
    House hut = weakHut();
    List<Offer> nails = List.of(new Offer(Library.builtIn(Joint.class, "nailed-tenon"), 1, 10));
    assertThrows(InputException.class, () -> new Works(hut, usual(hut), nails));
  }
}

package org.kigumi.study.tests;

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
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.acceptance.tests.Studies;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.frame.LevelWeight;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.model.Curve;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.motion.Motion;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.study.plan.EntryLookup;
import org.kigumi.study.plan.StudyHouse;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.result.StudyResult;
import org.kigumi.study.result.TrialResponse;
import org.kigumi.study.retrofit.RetrofitMeasure;
import org.kigumi.study.retrofit.RetrofitOptions;
import org.kigumi.study.retrofit.RetrofitRequest;
import org.kigumi.study.retrofit.RetrofitSite;
import org.kigumi.study.retrofit.SiteFinder;

class RetrofitTest {
  private static final List<RetrofitMeasure> OFFERS =
      List.of(
          new RetrofitMeasure(SpecificationLibrary.builtIn(Curve.class, "plywood"), 1, 100_000),
          new RetrofitMeasure(
              SpecificationLibrary.builtIn(Joint.class, "retrofit-hold-down-15"), 1, 15_000));

  private static RetrofitRequest request(
      House house,
      String motion,
      List<RetrofitSite> allowed,
      List<RetrofitMeasure> offers,
      RetrofitAdvice.Target target,
      int cuts)
      throws Exception {
    return new RetrofitRequest(
        StudyHouse.of("house", Path.of(""), EcoreUtil.copy(house)),
        Studies.quake(motion),
        new RetrofitOptions(house, allowed, offers),
        target,
        cuts,
        ElementTypes.installed());
  }

  private static List<RetrofitSite> usual(House house) {
    return SiteFinder.of(house).stream().filter(site -> !site.open()).toList();
  }

  /** The hut with weak walls, under the first three seconds of the burst. */
  private static RetrofitRequest forHut(
      House hut, List<RetrofitSite> allowed, RetrofitAdvice.Target target) throws Exception {
    RetrofitRequest request =
        request(
            hut,
            Checkout.example("burst.csv").toString(),
            allowed,
            List.of(new RetrofitMeasure(EntryLookup.find(hut, Literals.CURVE, "plywood"), 2, 100)),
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
    RetrofitRequest request =
        request(house, "very-rare", usual(house), OFFERS, new RetrofitAdvice.Target(1, null, 1), 4);
    StudyResult study = Studies.answer(request, Optional.empty());
    RetrofitAdvice advice = study.advice();
    assertTrue(study.series().getFirst().cases().getFirst().at(1).orElseThrow().collapses());
    // 41 bays of 0.91 m, and both ends of its 52 columns.
    assertEquals(41 * 91_000 + 104 * 15_000, advice.priceOfEverything());
    assertTrue(advice.price() < advice.priceOfEverything() / 2, advice.toString());

    String before = HouseFile.print(house);
    RecordedEdit change =
        RecordedEdit.make(
                house, new HouseEdit("", context -> request.build(advice, context.house())))
            .orElseThrow();
    assertFalse(
        Runs.shake(house, BuiltInWave.VERY_RARE.motion(), StepOptions.AUTOMATIC).collapsed());
    assertEquals(study.houses().getLast(), HouseFingerprint.of(house));
    assertThrows(InputException.class, () -> request.build(advice, house));
    change.reverse();
    assertEquals(before, HouseFile.print(house));
  }

  @Test
  void driftTargetIsMetInTheAllowedBaysAlone() throws Exception {
    House hut = weakHut();
    List<RetrofitSite> allowed =
        usual(hut).stream().filter(site -> !site.id().equals("W1")).toList();
    RetrofitRequest request = forHut(hut, allowed, new RetrofitAdvice.Target(0.5, 1.0 / 16, 2));
    RetrofitAdvice advice = Studies.answer(request, Optional.empty()).advice();
    assertTrue(advice.measures().stream().noneMatch(measure -> measure.site().equals("W1")));
    assertTrue(advice.found());
    assertEquals(91 * advice.measures().size(), advice.price());

    Motion motion = Runs.burst().window(0, 3);
    assertTrue(TrialResponse.of(Runs.untilCollapse(hut, motion)).worstDrift() > 1.0 / 16);
    House edited = EcoreUtil.copy(hut);
    edited.getSpecifications().stream()
        .filter(entry -> entry.getId().equals("plywood"))
        .map(Curve.class::cast)
        .forEach(curve -> curve.setSlipShare(0.5));
    assertThrows(InputException.class, () -> request.build(advice, edited));
    int walls = ElementPoints.placed(hut, Wall.class).size();
    double weight = weightOf(hut);
    request.build(advice, hut);
    assertEquals(
        walls + 2 * advice.measures().size(), ElementPoints.placed(hut, Wall.class).size());
    assertTrue(TrialResponse.of(Runs.untilCollapse(hut, motion)).worstDrift() <= 1.0 / 16);
    assertTrue(
        TrialResponse.of(Runs.untilCollapse(hut, motion.scaled(-1))).worstDrift() <= 1.0 / 16);
    // Two faces of 0.91 × 2.73 m at 0.15 kN/m².
    double added = advice.measures().size() * 2 * 0.91 * 2.73 * 150;
    assertEquals(added, weightOf(hut) - weight, 1e-6);
    assertEquals(added / 1000, advice.addedWeightKn(), 0.005);
    ProblemCollector problems = new ProblemCollector();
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
                RetrofitOptions.named(SiteFinder.of(hut), RetrofitAdvice.Kind.WALL, List.of("W1")),
                new RetrofitAdvice.Target(1, 0.001, 1)),
            Optional.empty());
    assertEquals(
        List.of(false, List.of()), List.of(study.advice().found(), study.advice().measures()));
    assertTrue(StudyText.of(study, 10).text().contains("With everything"));
  }

  @Test
  void openBayTakesAWallOnlyWhenItIsNamed() throws Exception {
    List<RetrofitSite> sites = SiteFinder.of(weakHut());
    assertTrue(
        RetrofitOptions.named(sites, RetrofitAdvice.Kind.WALL, List.of("*", "1F")).stream()
            .noneMatch(RetrofitSite::open));
    RetrofitSite doorway =
        RetrofitOptions.named(sites, RetrofitAdvice.Kind.WALL, List.of("1F:M2+M3")).getFirst();
    assertTrue(doorway.open());
    assertEquals(1.82, doorway.width(), 1e-9);
    assertThrows(
        InputException.class,
        () -> RetrofitOptions.named(sites, RetrofitAdvice.Kind.WALL, List.of("M2")));
  }

  @Test
  void hardwareWeakerThanTheJointIsNoMeasure() throws Exception {
    House hut = weakHut();
    List<RetrofitMeasure> nails =
        List.of(
            new RetrofitMeasure(SpecificationLibrary.builtIn(Joint.class, "nailed-tenon"), 1, 10));
    assertThrows(InputException.class, () -> new RetrofitOptions(hut, usual(hut), nails));
  }
}

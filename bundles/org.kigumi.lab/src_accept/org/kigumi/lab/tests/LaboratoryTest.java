package org.kigumi.lab.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Lab;
import org.kigumi.acceptance.tests.Portal;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.lab.LabBench;
import org.kigumi.lab.LabParameter;
import org.kigumi.lab.LabResult;
import org.kigumi.lab.LabSettings;
import org.kigumi.model.Curve;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Joint;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.result.PushResult;
import org.kigumi.solver.law.Skeleton;

class LaboratoryTest {
  /** In mm and kN, with slopes of 10, 2 and 0.5 to a peak of 100 at 60. */
  private static final double[][] BENT = {{0, 0}, {5, 50}, {20, 80}, {60, 100}, {100, 60}};

  private static final String WALL = "|length=1820|height=3000";

  @TempDir Path folder;

  private Path logged(String name, String titles, double deformationFactor, double loadFactor)
      throws IOException {
    return Files.writeString(
        folder.resolve(name),
        Arrays.stream(BENT)
            .map(point -> point[0] * deformationFactor + "," + point[1] * loadFactor)
            .collect(Collectors.joining("\n", titles + "\n", "\n")));
  }

  private LabResult curve(String options) throws InputException {
    return Lab.in(folder).run("curve", options);
  }

  private String refusal(String bench, String options) {
    return assertThrows(InputException.class, () -> Lab.in(folder).run(bench, options))
        .getMessage();
  }

  private String series(double... factors) throws IOException {
    List<String> files = new ArrayList<>();
    for (double factor : factors) {
      files.add(logged(factor + ".csv", "disp (mm),load (kN)", 1, factor).toString());
    }
    return "files=" + String.join("\n", files);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "変位（mm）,荷重（kN）|1|0.2",
        "d [cm],P [kgf]|0.1|20.394324",
        "drift_rad,load_N|0.000333333333|200",
        "γ (×10⁻³rad),Q (tf)|0.333333333|0.020394324",
        "disp (mm),load (kN)|-1|0.2"
      })
  void anyUnitsAndSignsGiveOneWall(String titles, double deformation, double load)
      throws Exception {
    LabResult outcome = curve("files=" + logged("a.csv", titles, deformation, load) + WALL);
    assertEquals(20, Lab.number(outcome, "envelopes.0.peak_load_kn"), 1e-3);
    assertEquals(0.02, Lab.number(outcome, "envelopes.0.peak_deformation_rad"), 1e-6);
    // By hand: Pu = 17.97 kN and Ds = 0.325, so 0.2 Pu/Ds = 11.05 kN governs.
    assertEquals(3.0, Lab.number(outcome, "rating.multiplier"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disp,load",
        "disp (mm),load",
        "disp (mm),load x10^3 (N)",
        "angle ×1/1000 (rad),load (kN)",
        "disp (mm),load (kN/m)"
      })
  void unitIsNeverGuessed(String titles) throws Exception {
    assertTrue(
        refusal("curve", "files=" + logged("a.csv", titles, 1, 0.2) + WALL)
            .matches(".*a\\.csv: .*--\\w+-unit.*"));
  }

  @Test
  void usualMistakesAreRefused() throws Exception {
    String file = "files=" + logged("a.csv", "A,B", 1, 0.2) + "|load-unit=kN";
    assertTrue(refusal("curve", file + WALL).contains("1 A: 0 … 100\n  2 B: 0 … 20"));
    assertTrue(
        refusal("curve", file + "|load-column=B|deformation-unit=rad" + WALL).contains("100 rad"));
    assertTrue(
        refusal("curve", file + "|load-column=2|deformation-unit=mm|length=1820")
            .contains("--height"));
    assertTrue(refusal("curve", series(0.2, 0.2) + WALL).contains("0.2.csv"));
    assertTrue(
        refusal("group", "type=doubled|fastener=bolt|layout=circle 8 0.18").contains("3 mm"));
    assertTrue(
        refusal("group", "type=doubled|fastener=bolt|layout=ring 8 180").contains("ring 8 180"));
    assertTrue(refusal("protocol", "entry=nuki-1-through|spring=tension").contains("--spring"));
  }

  @Test
  void seriesGivesItsLowerLimitsAndAWallOfTheTestedSizeCarriesThem() throws Exception {
    LabResult outcome = curve(series(0.18, 0.2, 0.22) + WALL + "|reduction=0.9");
    assertEquals(11.05 * (1 - 0.04714), Lab.number(outcome, "rating.strength_kn"), 0.01);
    assertEquals(2.6, Lab.number(outcome, "rating.multiplier"));
    List<Specification> added = Lab.in(folder).catalogues().add(outcome, "mine", "Mine", false);
    assertEquals(
        List.of("mine tested", "mine-design design"),
        added.stream().map(entry -> entry.getId() + " " + entry.getBasis()).toList());
    assertFalse(((Curve) added.getFirst()).isSetMultiplier());
    String rows = HouseFiles.tableRow(added.getFirst()) + "wall,W,0,0,0,1820,0,3000,mine\n";
    assertEquals(
        20 * (1 - 0.04714), Runs.cycle(rows, 1, 0.02).cycles().getFirst().positiveKn(), 0.1);
    assertEquals(10e3 * (1 - 0.3152) * 0.9, Skeletons.of((Curve) added.getLast()).peakForce(), 2);
  }

  @Test
  void jointsAreRatedAtNinetyFivePercentWithinThirtyMillimetres() throws Exception {
    LabResult outcome =
        curve(series(0.9, 0.9001, 0.9002, 1.1, 1.0999, 1.0998) + "|kind=joint|with=hold-down");
    double variation = 0.0999 * Math.sqrt(6.0 / 5);
    assertEquals(
        2 * 85 / 3.0 * (1 - 2.336 * variation), Lab.number(outcome, "series.1.lower_95_kn"), 0.01);
    assertEquals(35e3, ((Joint) outcome.entries().getFirst()).getRotation().getR1());
  }

  @Test
  void momentTestTakesItsLever() throws Exception {
    Joint joint = (Joint) curve(series(0.1) + "|kind=moment|height=2000").entries().getFirst();
    Skeleton moment = Skeletons.rotation(joint, 1).orElseThrow();
    assertEquals(20e3, moment.peakForce(), 1);
    assertEquals(0.03, moment.peakDeformation(), 1e-9);
  }

  /** The author's own table gives 935 and 998 kgf. */
  @ParameterizedTest
  @CsvSource({"AM2R1, 935", "AS2M2, 998"})
  void bracesFilesWithTooManyTitlesAreReadByColumn(String name, double peak) throws Exception {
    String options =
        "kind=brace|load-unit=kgf|deformation-unit=rad|length=1820|files="
            + Checkout.thirdParty("walls/brace/" + name + ".dat");
    assertTrue(refusal("curve", options).contains("--load-column"));
    assertEquals(
        peak * 9.80665e-3,
        Lab.number(
            curve(options + "|load-column=17|deformation-column=1"), "envelopes.0.peak_load_kn"),
        1e-4);
  }

  @Test
  void addingLosesNothingAndOverwritesOnlyWhenTold() throws Exception {
    Lab lab = Lab.in(folder);
    LabResult pegs = lab.run("peg", "");
    LabResult nuki = lab.run("nuki", "length=120|width=30|depth=120|species=sugi|modulus=7");
    lab.catalogues().add(nuki, "peg-design", "", false);
    String before = Files.readString(folder.resolve("catalogue.xml"));
    for (String id : List.of("peg", "plywood", "=a", "a,b")) {
      assertThrows(InputException.class, () -> lab.catalogues().add(pegs, id, "", false));
    }
    assertEquals(before, Files.readString(folder.resolve("catalogue.xml")));
    lab.catalogues().add(nuki, "貫", "", false);
    lab.catalogues().add(pegs, "peg", "", true);
    assertEquals(
        List.of("貫", "peg", "peg-design"),
        lab.catalogues().mine().read().stream().map(Item::getId).toList());
    lab.catalogues().add(nuki, "peg", "", true);
    assertEquals(2, lab.catalogues().mine().read().size());
    assertEquals(
        0.013,
        Lab.number(lab.run("protocol", "entry=貫|reference=0.013"), "stages.3.amplitude_rad"));
  }

  @Test
  void everyEntryWithASpringGoesThroughEveryProtocolAndReachesItsPeak() throws Exception {
    for (Specification entry : BuiltInCatalogue.entries()) {
      Optional<Skeleton> curve =
          switch (entry) {
            case Curve wall -> Optional.of(Skeletons.of(wall));
            case Joint joint -> Skeletons.tension(joint, 1).or(() -> Skeletons.rotation(joint, 1));
            default -> Optional.empty();
          };
      for (String rule :
          curve.isEmpty() ? List.<String>of() : List.of("en", "astm", "aij", "monotonic")) {
        double[] loads =
            Lab.in(folder)
                .run("protocol", "entry=" + entry.getId() + "|rule=" + rule)
                .charts()
                .get("loops")
                .series()
                .getFirst()
                .y();
        double peak = curve.get().peakForce() / 1000;
        assertEquals(
            0.97 * peak,
            Arrays.stream(loads).max().orElseThrow(),
            0.0301 * peak,
            entry.getId() + " " + rule);
      }
    }
  }

  @Test
  void platesAreAsStrongAsTheTimberThatIsPulledAcrossItsGrain() throws Exception {
    LabResult pulled =
        Lab.in(folder)
            .run("group", "type=plates|layout=grid 2x2 150x150|fastener=split-ring|axial=400");
    assertEquals(400 / (8 * 3500 * 9.80665e-3), Lab.number(pulled, "joint.ratio"), 1e-4);
  }

  @Test
  void frictionDoesNotRaiseThePeak() throws Exception {
    LabResult slack =
        Lab.in(folder)
            .run(
                "group", "type=doubled|layout=circle 8 180|fastener=bolt|clearance=1|friction=3.4");
    assertEquals(
        16 * 0.18 * 2500 * 9.80665e-3,
        Arrays.stream(slack.charts().get("moment").series().getFirst().y()).max().orElseThrow(),
        0.05);
  }

  @Test
  void gaugeThatWasNotZeroedIsWarnedOfAndCanBeZeroed() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            IntStream.range(0, 70)
                .mapToObj(i -> (i - 2) / 1e3 + "," + 20 * Math.tanh(i / 10.0) + "\n")
                .collect(Collectors.joining("", "γ (rad),P (kN)\n", "")));
    assertTrue(curve("files=" + file + WALL).warnings().getFirst().contains("--zero"));
    assertEquals(
        20 * Math.tanh(100.0 / 120),
        Lab.number(
            curve("files=" + file + WALL + "|zero=first"), "japanese.0.load_at_rated_angle_kn"),
        0.02);
  }

  @Test
  void shorterSeriesLeavesNoChartsOfALongerOne() throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    for (String old : List.of("curve-rating-2.csv", "curve-rating-3.csv", "curve-mine-2.csv")) {
      Files.writeString(out.resolve(old), "");
    }
    curve(series(0.2) + WALL).write(out, "curve");
    assertEquals(
        List.of("curve-mine-2.csv"),
        List.of(out.toFile().list((parent, name) -> name.matches(".*[23].*"))));
  }

  @Test
  void boltsThatWouldSplitTheirTimberAreWarnedOf() throws Exception {
    String group =
        "type=anchored|layout=grid 2x2 112x112|fastener=bolt|diameter=16|depth=240|thickness=";
    LabResult thin = Lab.in(folder).run("group", group + 60);
    assertEquals(0.318 * 60, Lab.number(thin, "splitting.first_crack_kn"), 1e-9);
    assertEquals(
        Lab.in(folder).run("group", group + 200).warnings().size() + 1, thin.warnings().size());
  }

  @Test
  void slackSurvivesBothFormsOfAHouseAndAFrameWithNoFrictionStillSettles() throws Exception {
    Joint joint =
        (Joint)
            Lab.in(folder)
                .run("group", "type=plates|layout=circle 8 180|fastener=shear-plate|clearance=1")
                .entries()
                .getFirst();
    joint.setId("loose");
    joint.getRotation().setGripStiffness(5e6);
    HouseFiles.write(Portal.house(joint), folder.resolve("portal.kigumi"));
    House house = Runs.with(Runs.house(folder.resolve("portal.kigumi")), "");
    Joint read = new SpecificationLibrary(house, List.of()).entry(Joint.class, "loose");
    assertTrue(EcoreUtil.equals(joint.getRotation(), read.getRotation()));
    // Two groups in series have twice 1/360 of play. Within it only P-Δ is felt.
    PushResult pushed = Runs.push(house, PushDirection.PLUS_X, PushPattern.MASS, 45);
    assertEquals(-25 * 12.0 / 3000, pushed.baseShearAt(12).orElseThrow(), 0.1);
    double bearing = 4 * read.getRotation().getR1() / 1000 * (0.015 - 1 / 180.0) / 3 - 25 * 0.015;
    assertEquals(bearing, pushed.baseShearAt(45).orElseThrow(), 0.05 * bearing);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ja"})
  void everyBenchWorksOutItsOwnExampleInBothLanguages(String language) throws Exception {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.of(language));
    try {
      for (LabBench bench :
          Stream.concat(Stream.of(LabBench.protocol()), LabBench.ofJoints().stream()).toList()) {
        LabResult outcome =
            bench.run(
                new LabSettings(
                    bench.parameters().stream()
                        .collect(Collectors.toMap(LabParameter::name, LabParameter::example)),
                    LabParameter::label,
                    Lab.in(folder).catalogues()));
        assertEquals(bench.makesEntries(), !outcome.entries().isEmpty());
        assertFalse(outcome.charts().isEmpty() || outcome.brief().text().contains("{"));
        bench.parameters().forEach(parameter -> assertFalse(parameter.help().isBlank()));
      }
    } finally {
      Locale.setDefault(usual);
    }
  }
}

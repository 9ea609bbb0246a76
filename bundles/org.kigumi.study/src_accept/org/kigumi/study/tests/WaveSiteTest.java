package org.kigumi.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.acceptance.tests.Studies;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Shock;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.ShakeText;
import org.kigumi.study.StudyRun;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.report.StudyText;
import org.kigumi.study.result.CaseResult;
import org.kigumi.study.result.StudyResult;

/** The built-in waves follow the site of each house. */
class WaveSiteTest {
  private static final String SOFT = "set,site,,soilType,3\nset,site,,zoneFactor,0.8\n";

  @TempDir Path folder;

  private static House hut(String rows) throws Exception {
    return Runs.with(Runs.reference("hut"), rows);
  }

  private static Motion veryRare(House house) throws InputException {
    Shock shock = KigumiFactory.eINSTANCE.createShock();
    shock.setMotion("very-rare");
    return new ShockLoader(house, Path.of("")).load(shock);
  }

  private static double atTwoSeconds(String rows) throws Exception {
    return ResponseSpectrum.pseudoAcceleration(
        veryRare(hut(rows)).components().get(Axis.X), 2, 0.05);
  }

  @Test
  void strengthAtLongPeriodsIsTheLawsForTheSite() throws Exception {
    // 5.12 / T × Gs × Z
    assertEquals(2.56 * 2.025, atTwoSeconds(""), 0.3);
    assertEquals(2.56 * 2.7 * 0.8, atTwoSeconds(SOFT), 0.3);
    assertEquals(2.56 * 2.7, atTwoSeconds("set,site,,softGround,true\n"), 0.4);
  }

  @Test
  void impossibleSiteIsRefused() throws Exception {
    for (String attribute : List.of("soilType", "zoneFactor")) {
      House house = hut("set,site,," + attribute + ",8\n");
      String message = assertThrows(InputException.class, () -> veryRare(house)).getMessage();
      assertTrue(message.contains(attribute), message);
    }
  }

  @Test
  void resultSaysWhichSiteAndIsOutdatedByAnother() throws Exception {
    House house = hut(SOFT + "set,house,,bearing,30\n");
    ShakeResult run = Runs.untilCollapse(house, veryRare(house).window(0, 0.5));
    assertEquals(new ShakeResult.Site(3, 0.8), run.shocks().getFirst().site());
    assertTrue(ShakeText.of(run).text().contains("soil type 3 and zone factor 0.8"));
    String fingerprint = HouseFingerprint.of(house);
    house.getSite().setSoilType(1);
    assertTrue(HouseFingerprint.differs(house, fingerprint));
  }

  @Test
  void eachHouseOfAStudyMeetsItsOwnWave() throws Exception {
    HouseFiles.write(hut(""), folder.resolve("a.csv"));
    HouseFiles.write(hut("set,site,,zoneFactor,0.8\n"), folder.resolve("b.csv"));
    Path file =
        Files.writeString(
            folder.resolve("study.csv"),
            "kigumi-study,1\nhouse,a.csv,b.csv\nmotion,rare,window=6:7\n");
    StudyResult study = Studies.answer(new StudyRun(StudyFile.read(file)), Optional.empty());
    List<CaseResult> cases = study.series().getFirst().cases();
    assertEquals(
        List.of(new ShakeResult.Site(2, 1), new ShakeResult.Site(2, 0.8)),
        cases.stream().map(CaseResult::site).toList());
    assertEquals(
        0.8 * cases.getFirst().pgaGal().getFirst(), cases.getLast().pgaGal().getFirst(), 0.01);
    String text = StudyText.of(study, 10).text();
    assertTrue(
        text.contains("b.csv: The built-in wave is that of soil type 2 and zone factor 0.8"), text);
  }
}

package org.kigumi.motion.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.Waves;

class SiteResponseTest {
  private static final String LOG =
      """
      Boring No. 1
      water,1.5
      layer,3,sand,8,,1.8
      layer,12.5,clay,2,130,1.6,40
      layer,20,gravel,27,,2.0,,own
      bedrock,400,2.1,1
      curve,own,0.001,1,2
      curve,own,0.1,0.5,12
      """;

  @TempDir Path folder;

  private SoilColumn read(String text) throws Exception {
    return BoringLog.read(Files.writeString(folder.resolve("log.csv"), text));
  }

  /** For damped soil on elastic rock: 1 / (cos kH + iα sin kH). */
  private static Complex closedForm(
      double frequency, double velocity, double damping, double depth) {
    Complex speed = new Complex(1, 2 * damping).sqrt().multiply(velocity);
    Complex angle = speed.reciprocal().multiply(2 * Math.PI * frequency * depth);
    Complex contrast = speed.multiply(1.7 / (2.0 * 500));
    return angle.cos().add(Complex.I.multiply(contrast).multiply(angle.sin())).reciprocal();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.5, 3, 4.5, 11})
  void uniformLayerFollowsItsClosedForm(double frequency) throws Exception {
    SoilColumn column = read("layer,25,,,150,1.7,,a\ncurve,a,0.01,1,5\nbedrock,500,2.0\n");
    MotionComponent surface =
        SiteResponse.of(column, Waves.alongX(Waves.tone(80, 0.005, frequency)), false)
            .surface()
            .components()
            .get(Axis.X);
    Complex expected = closedForm(frequency, 150, 0.05, 25);
    for (int i = 8000; i < 8400; i++) {
      assertEquals(
          expected.norm() * Math.sin(2 * Math.PI * frequency * i * 0.005 + expected.getArgument()),
          surface.sample(i),
          1e-3);
    }
  }

  /** Slow shaking loads soil as a slope would: G(γ) γ = ρ z a. */
  @Test
  void slowShakingStrainsEachLayerAsStaticsSays() throws Exception {
    SoilColumn column =
        read(
            "layer,2,,,100,1.6,,a\nlayer,5,,,160,2.0,,a\nbedrock,3000,2.5\ncurve,a,0.001,1,0\ncurve,a,1,0.1,0\n");
    EquivalentLinear analysis =
        new EquivalentLinear(column, Waves.tone(200, 0.02, 0.1).times(2), false);
    for (int i = 0; i < column.layers().size(); i++) {
      SoilLayer layer = column.layers().get(i);
      double middle = layer.top() + layer.thickness() / 2;
      double stress = 2 * (1600 * Math.min(2, middle) + 2000 * Math.max(0, middle - 2));
      double strain = analysis.peakStrains()[i];
      double ratio = 1 - 0.3 * Math.log10(0.65 * strain / 1e-5);
      assertEquals(
          1, ratio * layer.density() * Math.pow(layer.velocity(), 2) * strain / stress, 0.005);
    }
    assertTrue(analysis.settled() && analysis.rounds() > 1);
  }

  /** From the paper's equations at one atmosphere, worked by hand. */
  @Test
  void darendelisCurvesPassThroughTheirReferencePoints() {
    SoilCurve sand = new DarendeliCurve(0, 101_325);
    assertEquals(0.5, sand.modulusRatio(0.000352), 1e-12);
    assertEquals(0.008005, sand.damping(0), 2e-5);
    assertEquals(0.0865, sand.damping(0.000352), 2e-4);
    assertEquals(0.5, new DarendeliCurve(30, 4 * 101_325).modulusRatio(0.000652 * 1.62068), 1e-5);
  }

  @Test
  void readsALogInEitherLanguageAndSaysWhatItAssumed() throws Exception {
    SoilColumn column = read(LOG);
    assertEquals(4 * (3 / 160.0 + 9.5 / 130 + 7.5 / 240), column.period(), 1e-9);
    assertEquals(2, column.assumptions().size());
    // At 2.25 m, 0.75 m under water.
    DarendeliCurve second = (DarendeliCurve) column.layers().get(1).curve();
    assertEquals(2 / 3.0 * 9.80665 * (1800 * 2.25 - 750), second.meanStress(), 1e-6);
    assertEquals(
        column,
        read(
            LOG.replace("layer", "層")
                .replace("water", "地下水位")
                .replace("bedrock", "基盤")
                .replace("curve", "曲線")
                .replace("sand", "粘土質細砂")
                .replace("gravel", "砂礫")
                .replace(',', ';')
                .replace('.', ',')
                .replace('2', '２')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12.5|2|row 4: its bottom",
        "1.8|18|row 3: the density is 18",
        "sand,8|sand,0|row 3: Vs is missing",
        "sand|peat|row 3: the soil \"peat\"",
        "water,1.5|#|need the depth",
        "bedrock,400,2.1,1|#|exactly one row",
        ",,own|,,other|row 5: there is no curve",
        "0.1,0.5|0.0001,0.5|row 8: the strains",
        "layer,20|layr,20|row 5: \"layr\""
      })
  void locatesEachFault(String right, String wrong, String cause) {
    String message =
        assertThrows(InputException.class, () -> read(LOG.replace(right, wrong))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void warnsWhereTheMethodFails() throws Exception {
    Motion strong = Waves.alongX(Waves.tone(10, 0.01, 1).times(5));
    assertEquals(List.of(), SiteResponse.of(read(LOG), strong.scaled(0.02), false).doubts());
    String doubts = SiteResponse.of(read(LOG), strong, false).doubts().toString();
    assertTrue(doubts.contains("unreliable"), doubts);
  }

  @Test
  void damagedLogsAreReadOrRefusedButNeverCrash() throws Exception {
    Random random = new Random(3);
    List<String> junk =
        List.of("", "0", "1e308", "-1", ",", "\n", "\"", "#", ".", "300", "層", "own");
    Motion motion = Waves.alongX(Waves.tone(2, 0.05, 1));
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(LOG);
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), junk.get(random.nextInt(junk.size())));
      try {
        assertTrue(
            SiteResponse.of(read(text.toString()), motion, true).surface().peak(Axis.X) < 100,
            text::toString);
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertTrue(refused > 200 && refused < 580, "refused " + refused);
  }
}

package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Call;
import org.kigumi.acceptance.tests.Checkout;

/** The commands under "kigumi motion", in the product that Tycho built. */
class MotionCommandTest {
  @TempDir Path folder;

  private Call motion(String arguments) throws Exception {
    Call launch = Call.of(folder, ("motion " + arguments).split(" "));
    assertEquals(0, launch.status(), launch.err());
    return launch;
  }

  private static JsonObject first(Call launch) {
    return launch.json().getAsJsonArray("components").get(0).getAsJsonObject();
  }

  /** A sine of 100 gal and 0.5 s: 100 / 4π cm/s, and ten times itself at resonance. */
  @Test
  void generatedSineIsMeasuredProcessedAndShakesAHouse() throws Exception {
    motion("generate sine sine.csv --period 0.5 --cycles 60 --ramp 10 --as displacement");
    JsonObject sine = first(motion("info sine.csv --periods 0.5 --json"));
    assertEquals(0.005, sine.get("dt_s").getAsDouble());
    assertEquals(6401, sine.get("samples").getAsInt());
    assertEquals(100, sine.get("pga_gal").getAsDouble(), 0.1);
    assertEquals(100 / (4 * Math.PI), sine.get("pgv_cm_s").getAsDouble(), 0.3);
    assertEquals(1000, sine.getAsJsonArray("psa_gal").get(0).getAsDouble(), 2);

    motion("process sine.csv short.csv --window 4:6 --pgv 10");
    Call run =
        Call.of(folder, "run", Call.file("examples/hut.csv"), "--motion", "short.csv", "--json");
    JsonObject shock = run.json().getAsJsonArray("shocks").get(0).getAsJsonObject();
    assertEquals(2, shock.get("duration_s").getAsDouble());
    assertEquals(
        40 * Math.PI,
        shock.getAsJsonArray("components").get(0).getAsJsonObject().get("pga_gal").getAsDouble(),
        4);
  }

  @Test
  void bedrockWaveGoesThroughTheExampleLogInJapanese() throws Exception {
    Files.copy(Checkout.ROOT.resolve("examples/boring-log.csv"), folder.resolve("log.csv"));
    JsonObject fit =
        first(motion("generate code rock.csv --soil bedrock --level rare --json"))
            .getAsJsonObject("fit");
    assertEquals(1, fit.get("mean").getAsDouble(), 0.02);
    Call site = motion("site rock.csv log.csv top.csv --amplification gain.png --lang ja");
    assertTrue(site.out().contains("地盤の周期") && site.err().isEmpty(), site.out() + site.err());
    assertEquals(1600, ImageIO.read(folder.resolve("gain.png").toFile()).getWidth());
    assertTrue(motion("site rare log.csv twice.csv").err().contains("counts twice"));
  }

  @Test
  void libraryKeepsTheUnitAndStepThatItWasTold() throws Exception {
    Files.writeString(folder.resolve("bare.txt"), "0\n30\n-45.5\n10\n0\n");
    Call refused = Call.of(folder, "motion", "add", "bare.txt");
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("--unit") && refused.err().contains("--dt"), refused.err());
    String kept = motion("add bare.txt --unit gal --dt 0.02").out().strip();
    assertEquals(kept, motion("list").out().strip());
    motion(
        "chart "
            + folder.toRealPath().relativize(Path.of(kept).toRealPath())
            + " acceleration chart.csv");
    assertTrue(Files.readString(folder.resolve("chart.csv")).contains("X,0.04,-45.5"));
  }

  @Test
  void sourceIsNeverWrittenOverNorAnOptionPassedOver() throws Exception {
    Path source =
        Files.copy(Checkout.ROOT.resolve("examples/burst.csv"), folder.resolve("burst.csv"));
    assertEquals(
        2,
        Call.of(folder, "motion", "process", "burst.csv", "./burst.csv", "--scale", "2").status());
    assertEquals(-1, Files.mismatch(source, Checkout.ROOT.resolve("examples/burst.csv")));
    assertTrue(
        Call.of(folder, "motion", "generate", "code", "a.csv", "--peak", "300")
            .err()
            .contains("--peak has no effect"));
  }
}

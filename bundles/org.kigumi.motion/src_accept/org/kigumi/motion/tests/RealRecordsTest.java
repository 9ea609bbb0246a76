package org.kigumi.motion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;

/** Other people's files, as they come. */
class RealRecordsTest {
  @ParameterizedTest
  @CsvSource({
    "peer/NIS090.AT2, , , 1, 4096, 493",
    "peer/RSN1106_KOBE_KJM090.AT2, , , 3, 7500, 818",
    "peer/RSN1120_KOBE_TAK090.AT2, , , 2, 4096, 606",
    "peer/elCentro.at2, , , 1, 1559, 313",
    "plain/G_FUKIAI, gal, , 2, 8168, 686.5",
    "plain/G_FUKIAI_ew.dat, gal, 0.005, 1, 32672, 802",
    "plain/HACHNS.dat, gal, , 1, 3600, 225",
    "plain/elcentro_chopra.csv, , , 1, 1560, 313",
    "plain/kob.ns, gal, , 1, 2551, 818",
    "plain/seismic_acc_waveform.csv, gal, 0.01, 1, 3000, 812",
    "plain/takatori.NS, gal, , 1, 4096, 606"
  })
  void firstComponentHasTheCountAndPeakOfItsFile(
      String name, String unit, Double step, int components, int samples, double gal)
      throws Exception {
    Motion motion =
        RecordLoader.all(
            Checkout.thirdParty("motions/" + name),
            new RecordHints(
                RecordUnit.named(String.valueOf(unit)),
                step == null ? OptionalDouble.empty() : OptionalDouble.of(step)));
    MotionComponent first = motion.components().values().iterator().next();
    assertEquals(List.of(components, samples), List.of(motion.components().size(), first.size()));
    assertEquals(gal, 100 * first.peak(), 0.6);
    assertEquals(List.of(), motion.doubts());
  }

  @Test
  void componentsOfUnequalLengthAreFoundFromAnyOfThem() throws Exception {
    assertEquals(
        List.of(5372, 5346, 5378),
        Runs.peer("RSN6_IMPVALL.I_I-ELC-UP").components().values().stream()
            .map(MotionComponent::size)
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "plain/KOBE_NS1_wrong_header.AT2, promises 10102 values.*818 g",
    "plain/takatori.NS, --unit",
    "plain/seismic_acc_waveform.csv, --unit.*--dt",
    "plain/G_FUKIAI_ew.dat, --unit.*--dt.*0.005",
    "published/PEER_Kobe_SearchResults.csv, holds no record"
  })
  void whatCannotBeReadIsRefusedForTheRightReason(String name, String cause) {
    Path file = Checkout.thirdParty("motions/" + name);
    String message =
        assertThrows(InputException.class, () -> RecordLoader.all(file, RecordHints.NONE))
            .getMessage();
    assertTrue(Pattern.compile(cause).matcher(message).find(), message);
  }
}

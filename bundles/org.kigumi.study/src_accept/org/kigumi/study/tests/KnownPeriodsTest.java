package org.kigumi.study.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;
import org.kigumi.model.file.HouseFile;
import org.kigumi.study.run.KnownPeriods;
import org.kigumi.study.run.MotionSamples;
import org.kigumi.study.run.Trial;

/** A run that is told its house's periods ends as one that finds them. */
class KnownPeriodsTest {
  private final KnownPeriods periods = new KnownPeriods();

  /** A run asks whether it is cancelled every few steps, which counts them. */
  private record Counted(Trial.Answer answer, int asked) {}

  private static Counted run(House house, double seconds, KnownPeriods known) throws Exception {
    AtomicInteger asked = new AtomicInteger();
    ProgressMonitor counter =
        new ProgressMonitor() {
          @Override
          public boolean isCancelled() {
            return asked.incrementAndGet() < 0;
          }
        };
    Trial.Answer answer =
        new Trial(
                HouseFile.print(house),
                List.of(MotionSamples.of(Runs.burst().window(0, seconds))),
                null,
                null)
            .run(ElementTypes.installed(), known, counter);
    assertNull(answer.outcome().error());
    return new Counted(answer, asked.get());
  }

  @Test
  void secondRunOfAHouseTakesFewerStepsToTheSameAnswer() throws Exception {
    House hut = Runs.reference("hut");
    run(hut, 1, periods);
    Counted told = run(hut, 3, periods);
    Counted untold = run(hut, 3, new KnownPeriods());
    assertEquals(untold.answer(), told.answer());
    assertTrue(told.asked() < untold.asked());
  }

  @Test
  void heavierHouseFindsItsOwn() throws Exception {
    House hut = Runs.reference("hut");
    Counted light = run(hut, 3, periods);
    hut.getLevels().forEach(level -> level.setWeight(1.3 * level.getWeight()));
    Counted heavy = run(hut, 3, periods);
    assertEquals(run(hut, 3, new KnownPeriods()), heavy);
    assertNotEquals(light.answer(), heavy.answer());
  }
}

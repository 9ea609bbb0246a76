package org.kigumi.cli;

import java.io.IOException;
import java.util.Optional;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.study.StudyRun;
import org.kigumi.study.plan.LognormalScatter;
import org.kigumi.study.plan.MotionSet;
import org.kigumi.study.plan.Study;
import org.kigumi.study.plan.StudyHouse;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.plan.StudyValue;
import org.kigumi.study.result.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shakes seeded samples of a house, and tells what share of them collapse at each scale. */
@Command(name = "fragility", sortOptions = false, abbreviateSynopsis = true)
final class FragilityCommand extends ShakenHouseCommand {
  private static final Messages TEXT = Messages.of(FragilityCommand.class);

  @Option(names = "--strength", paramLabel = "COV")
  double strength;

  @Option(names = "--weight", paramLabel = "COV")
  double weight;

  @Option(names = "--friction", paramLabel = "COV")
  double friction;

  @Option(names = "--samples", paramLabel = "N")
  int samples = LognormalScatter.USUAL_SAMPLES;

  @Option(names = "--seed", paramLabel = "N", descriptionKey = "fragility.seed")
  int seed = 1;

  @Option(names = "--at", paramLabel = "S,S…")
  String scales = "";

  @Mixin SearchOptions searchOptions = new SearchOptions();

  FragilityCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException, IOException {
    UsageErrors.within("--strength", strength, 0, LognormalScatter.WIDEST);
    UsageErrors.within("--weight", weight, 0, LognormalScatter.WIDEST);
    UsageErrors.within("--friction", friction, 0, LognormalScatter.WIDEST);
    UsageErrors.within("--samples", (double) samples, 2, LognormalScatter.MOST_SAMPLES);
    LognormalScatter scatter =
        LognormalScatter.ofWholeHouse(strength, weight, friction, samples, seed);

    AnalysisContext context = open();
    House house = context.house();
    StudyHouse subject = subject(house);
    MotionSet motions =
        MotionSet.of(quake(context), house, searchOptions.waves, searchOptions.peakVelocity());
    if (scatter.spreads().isEmpty() && motions.motions().size() == 1) {
      throw TEXT.refusal("fragility.noScatter");
    }
    StudySeries series =
        StudySeries.ofMargin(
            subject,
            motions,
            searchOptions.search(),
            Optional.of(scatter).filter(given -> !given.spreads().isEmpty()));
    StudyResult result =
        carryOut(
            new StudyRun(
                Study.of(
                    subject.name(),
                    scales.isEmpty() ? series : series.at(StudyValue.scalesOf("--at", scales)))));
    return StudyOptions.print(result, json, console);
  }
}

package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.analysis.push.Pushover;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.result.PushResult;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Pushes a house over. */
@Command(name = "push", sortOptions = false)
final class PushCommand extends HouseCommand {
  private static final Messages TEXT = Messages.of(PushCommand.class);
  private static final Map<String, PushDirection> DIRECTIONS =
      Map.of(
          "+x",
          PushDirection.PLUS_X,
          "x",
          PushDirection.PLUS_X,
          "-x",
          PushDirection.MINUS_X,
          "+y",
          PushDirection.PLUS_Y,
          "y",
          PushDirection.PLUS_Y,
          "-y",
          PushDirection.MINUS_Y);

  /** The drift angles, as 1/n, at which the summary gives the base shear. */
  private static final List<Integer> MARKS = List.of(200, 120, 60, 30, 15, 10);

  @Option(names = "--direction", paramLabel = "+x|-x|+y|-y")
  String direction = "";

  @Option(names = "--pattern", paramLabel = "ai|mass|displacement")
  String pattern = "";

  @Option(names = "--to", paramLabel = "MM")
  @Nullable
  Double to;

  @Option(names = "--levels", paramLabel = "RATIOS")
  String levels = "";

  @Option(names = "--case", paramLabel = "ID")
  String caseId = "";

  @Option(names = "--out", paramLabel = "DIR")
  @Nullable
  Path out;

  PushCommand(Console console, Interruption interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException, UnsoundRunException {
    House house = read();
    HouseStructure built = Pushover.withFeetHeld(build(house));
    PushCase push = pushCase(house);
    SettledHouse settled = settle(built, Stepping.AUTOMATIC);
    PushResult result;
    try (ProgressLine progress = progress()) {
      result = new Pushover(push).run(settled, progress);
    }
    save(out, "push", result, result.csv());
    return print(result, () -> text(result));
  }

  private PushCase pushCase(House house) throws InputException {
    Double drift = to;
    if (caseId.isEmpty() && (direction.isEmpty() || pattern.isEmpty() || drift == null)) {
      throw TEXT.refusal("push.missing");
    }
    PushCase push =
        caseId.isEmpty()
            ? KigumiFactory.eINSTANCE.createPushCase()
            : EcoreUtil.copy(savedCase(house, PushCase.class, caseId));
    if (!direction.isEmpty()) {
      push.setDirection(
          Optional.ofNullable(DIRECTIONS.get(direction.toLowerCase(Locale.ROOT)))
              .orElseThrow(
                  () -> TEXT.refusal("misuse.value", direction, "--direction +x|-x|+y|-y")));
    }
    if (!pattern.isEmpty()) {
      push.setPattern(
          Optional.ofNullable(PushPattern.get(pattern.toLowerCase(Locale.ROOT)))
              .orElseThrow(
                  () -> TEXT.refusal("misuse.value", pattern, "--pattern ai|mass|displacement")));
    }
    if (drift != null) {
      push.setTo(Math.abs(drift) / 1000);
    }
    if (!levels.isEmpty()) {
      push.setLevelRatios(levels);
    }
    if (push.getLevelRatios() != null && push.getPattern() != PushPattern.DISPLACEMENT) {
      throw TEXT.refusal("push.levels");
    }
    return push;
  }

  private static String text(PushResult result) {
    TextTable peaks = new TextTable();
    peaks.add(
        TEXT.get("summary.storey"),
        TEXT.get("push.peak"),
        TEXT.get("push.coefficient"),
        TEXT.get("push.at"),
        TEXT.get("push.last"));
    for (int i = result.storeys().size() - 1; i >= 0; i--) {
      PushResult.Storey storey = result.storeys().get(i);
      List<Double> last = storey.curve().getLast();
      peaks.add(
          (i + 1) + " (" + storey.name() + ")",
          Numbers.fixed(storey.peak().getLast(), 1),
          Numbers.fixed(Math.abs(storey.peak().getLast()) / storey.weightKn(), 2),
          Numbers.fixed(storey.peak().getFirst(), 1),
          Numbers.fixed(last.getFirst(), 1) + " mm, " + Numbers.fixed(last.getLast(), 1) + " kN");
    }
    PushResult.Storey first = result.storeys().getFirst();
    boolean rising =
        result.ending() == PushResult.Ending.REACHED
            && first.peak().equals(first.curve().getLast());
    return peaks.text()
        + (rising ? TEXT.get("push.rising") + "\n" : "")
        + "\n"
        + marks(result)
        + (result.ending() == PushResult.Ending.REACHED ? "" : TEXT.get("push.elsewhere") + "\n")
        + TEXT.get("push.energy", Numbers.fixed(100 * result.energyError(), 3))
        + "\n";
  }

  private static String marks(PushResult result) {
    if (result.baseShearAt(result.storeys().getFirst().heightMm() / MARKS.getFirst()).isEmpty()) {
      return "";
    }
    TextTable marks = new TextTable();
    marks.add(TEXT.get("push.angle"), TEXT.get("push.base"));
    for (int n : MARKS) {
      result
          .baseShearAt(result.storeys().getFirst().heightMm() / n)
          .ifPresent(shear -> marks.add("1/" + n, Numbers.fixed(shear, 1)));
    }
    return marks.text() + "\n";
  }
}

package org.kigumi.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.request.PushRequest;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.PushCase;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.result.PushResult;
import org.kigumi.result.report.PushText;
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

  @Option(names = "--direction", paramLabel = "+x|-x|+y|-y")
  String direction = "";

  @Option(names = "--pattern", paramLabel = "ai|mass|roof|displacement")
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

  PushCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  public Integer call() throws InputException {
    AnalysisContext context = open();
    PushResult result = perform(context, new PushRequest(pushCase(context.house())));
    save(out, "push", result, result.csv());
    return print(result, () -> PushText.of(result).text() + TEXT.get("push.curves") + "\n");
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
                  () ->
                      TEXT.refusal(
                          "misuse.value", pattern, "--pattern ai|mass|roof|displacement")));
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
}

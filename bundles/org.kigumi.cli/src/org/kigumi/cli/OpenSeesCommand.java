package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kigumi.analysis.opensees.OpenSeesExport;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.LoadCase;
import org.kigumi.model.PushCase;
import org.kigumi.model.ShakeCase;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.study.plan.MotionSequence;

/**
 * What {@code kigumi convert} does when it writes a script for OpenSees. It has that command's
 * options.
 */
final class OpenSeesCommand extends ShakeCommand {
  private static final Messages TEXT = Messages.of(OpenSeesCommand.class);

  private final Path script;

  OpenSeesCommand(Console console, InterruptHandler interruption, Path script) {
    super(console, interruption);
    this.script = script;
  }

  @Override
  public Integer call() throws InputException {
    AnalysisContext context = open();
    List<LoadCase> saved = context.house().getLoadCases();
    if (caseId.isEmpty() && !motionOptions.isGiven()) {
      if (saved.isEmpty()) {
        motionOptions.records.add(BuiltInWave.VERY_RARE.id());
      } else {
        caseId = saved.getFirst().getId();
      }
    }
    boolean pushed =
        !caseId.isEmpty() && savedCase(context.house(), LoadCase.class, caseId) instanceof PushCase;
    if (pushed && motionOptions.isGiven()) {
      throw TEXT.refusal("convert.pushed", caseId);
    }
    LoadCase loadCase =
        pushed ? savedCase(context.house(), PushCase.class, caseId) : shakeCase(context);
    String name =
        loadCase instanceof ShakeCase shake
            ? MotionSequence.of(shake, context.house(), recordFolder()).name()
            : caseId;
    List<String> approximations =
        perform(context, new OpenSeesExport(loadCase, recordFolder(), script));
    return print(
        new TreeMap<>(
            Map.of("written", script.toString(), "case", name, "left_out", approximations)),
        () ->
            TEXT.get("convert.openSees", script, name)
                + approximations.stream().map(line -> "\n- " + line).collect(Collectors.joining())
                + "\n");
  }
}

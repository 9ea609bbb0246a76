package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands share that put a house through a motion. */
abstract class ShakeCommand extends HouseCommand {
  @Mixin MotionOptions motionOptions = new MotionOptions();

  @Option(names = "--case", paramLabel = "ID")
  String caseId = "";

  @Option(names = "--bearing", paramLabel = "DEGREES")
  @Nullable
  Double bearing;

  ShakeCommand(Console console, InterruptHandler interruption) {
    super(console, interruption);
  }

  @Override
  void prepare(AnalysisContext context) throws InputException {
    UsageErrors.within("--bearing", bearing, -360, 360)
        .ifPresent(degrees -> context.turnTo(Math.toRadians(degrees)));
  }

  /** A copy of the saved one, or else one of the options. */
  ShakeCase shakeCase(AnalysisContext context) throws InputException {
    ShakeCase shake =
        caseId.isEmpty()
            ? KigumiFactory.eINSTANCE.createShakeCase()
            : EcoreUtil.copy(savedCase(context.house(), ShakeCase.class, caseId));
    List<Shock> shocks = caseId.isEmpty() ? motionOptions.shocks() : motionOptions.scaled(shake);
    if (bearing != null && !shocks.stream().allMatch(ShockLoader::isWholeRecord)) {
      throw Messages.of(ShakeCommand.class).refusal("motion.bearing");
    }
    shake.getShocks().clear();
    shake.getShocks().addAll(shocks);
    return shake;
  }

  Path recordFolder() {
    return caseId.isEmpty() ? Path.of("") : houseFile.resolveSibling("");
  }
}

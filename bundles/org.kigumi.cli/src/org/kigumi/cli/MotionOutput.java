package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kigumi.motion.Quantity;
import org.kigumi.motion.read.RecordFile;
import org.kigumi.report.motion.MotionBrief;
import org.kigumi.report.motion.MotionInfo;
import org.kigumi.report.motion.Portrait;
import org.kigumi.result.Json;
import org.kigumi.text.FileFault;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import picocli.CommandLine.Option;

/** The options of the commands that write a motion, and what those print. */
final class MotionOutput {
  private static final Messages TEXT = Messages.of(MotionOutput.class);

  @Option(names = "--as", paramLabel = "QUANTITY")
  Quantity quantity = Quantity.ACCELERATION;

  @Option(names = "--json")
  boolean json;

  int write(Portrait made, Path file, Console console) throws InputException {
    Portrait portrait = made.as(quantity);
    RecordFile.write(file, portrait.motion(), quantity, portrait.remarks());
    MotionInfo info = MotionInfo.of(portrait);
    warn(portrait, console);
    console.print(json ? Json.pretty(info) : MotionBrief.of(info).text());
    return Kigumi.DONE;
  }

  static void warn(Portrait portrait, Console console) {
    portrait.allWarnings().forEach(warning -> console.tell(TEXT.get("problem.warning", warning)));
  }

  /** Refuses to write over a file that the command reads. */
  static void spare(Path source, Path out) throws InputException {
    try {
      if (Files.exists(out) && Files.exists(source) && Files.isSameFile(source, out)) {
        throw TEXT.refusal("motion.overwrites").in(out);
      }
    } catch (IOException failure) {
      throw FileFault.cannotWrite(out, failure);
    }
  }
}

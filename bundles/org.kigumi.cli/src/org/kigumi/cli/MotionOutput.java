package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.FileFault;
import org.kigumi.io.Messages;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.read.RecordFile;
import org.kigumi.motion.report.MotionInfo;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.motion.report.MotionText;
import org.kigumi.result.Json;
import picocli.CommandLine.Option;

/** The options of the commands that write a motion, and what those print. */
final class MotionOutput {
  private static final Messages TEXT = Messages.of(MotionOutput.class);

  @Option(names = "--as", paramLabel = "QUANTITY")
  MotionQuantity quantity = MotionQuantity.ACCELERATION;

  @Option(names = "--json")
  boolean json;

  int write(MotionReport made, Path file, Console console) throws InputException {
    MotionReport report = made.as(quantity);
    RecordFile.write(file, report.motion(), quantity, report.remarks());
    MotionInfo info = MotionInfo.of(report);
    warn(report, console);
    console.print(json ? Json.pretty(info) : MotionText.of(info).text());
    return KigumiCommand.DONE;
  }

  static void warn(MotionReport report, Console console) {
    report.allWarnings().forEach(warning -> console.tell(TEXT.get("problem.warning", warning)));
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

package org.kigumi.study.ui;

import java.nio.file.Path;
import java.util.HexFormat;
import org.kigumi.study.Inquiry;
import org.kigumi.study.StudyRun;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.run.Digests;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.UserFolder;

/**
 * What a tab runs.
 *
 * @param identity tells it from other errands; the same one again goes on from its journal
 */
record Errand(String identity, Maker maker) {
  /** Called off the display's thread at each start, so that a file is read anew. */
  @FunctionalInterface
  interface Maker {
    Inquiry make() throws InputException;
  }

  static Errand ofFile(Path file) {
    return new Errand(file.toString(), () -> new StudyRun(StudyFile.read(file)));
  }

  Path folder() {
    return UserFolder.path()
        .resolve("studies")
        .resolve(HexFormat.of().toHexDigits(Digests.numberOf(identity)));
  }
}

package org.kigumi.study.ui;

import java.nio.file.Path;
import java.util.HexFormat;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.UserFolder;
import org.kigumi.study.StudyProcedure;
import org.kigumi.study.StudyRun;
import org.kigumi.study.plan.StudyFile;
import org.kigumi.study.run.ContentDigest;

/**
 * What a tab runs.
 *
 * @param identity tells it from other errands; the same one again goes on from its journal
 */
record StudyTask(String identity, Maker maker) {
  /** Called off the display's thread at each start, so that a file is read anew. */
  @FunctionalInterface
  interface Maker {
    StudyProcedure make() throws InputException;
  }

  static StudyTask ofFile(Path file) {
    return new StudyTask(file.toString(), () -> new StudyRun(StudyFile.read(file)));
  }

  Path folder() {
    return UserFolder.path()
        .resolve("studies")
        .resolve(HexFormat.of().toHexDigits(ContentDigest.numberOf(identity)));
  }
}

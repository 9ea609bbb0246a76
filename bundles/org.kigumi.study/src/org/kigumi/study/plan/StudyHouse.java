package org.kigumi.study.plan;

import java.nio.file.Path;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;

/**
 * A house of a study, which is read when it is needed.
 *
 * @param folder what the names of the records in its own load cases count from
 */
public record StudyHouse(String name, Path folder, Source source) {
  /** Gives a whole house, which is then only copied. */
  @FunctionalInterface
  public interface Source {
    House read() throws InputException;
  }

  public static StudyHouse ofFile(String name, Path file) {
    return new StudyHouse(name, file.resolveSibling(""), () -> HouseFiles.readWhole(file));
  }

  /** Nothing else may change the house afterwards. */
  public static StudyHouse of(String name, Path folder, House house) {
    return new StudyHouse(name, folder, () -> house);
  }
}

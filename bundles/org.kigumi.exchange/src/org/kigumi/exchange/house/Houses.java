package org.kigumi.exchange.house;

import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProgramCheck;

/** Houses in files, and the entries of the catalogue. */
public final class Houses {
  private Houses() {}

  /** A .kigumi file, a house table, or a file that a plug-in imports. It must be readable whole. */
  public static House open(Path file) throws InputException {
    return HouseFiles.readWhole(file);
  }

  /**
   * As .kigumi or .csv, by the extension, in one step and in place of any file of that name.
   *
   * @return a sentence for each thing that a table could not hold
   */
  public static List<String> save(House house, Path file) throws InputException {
    ProgramCheck.require(house);
    return HouseFiles.write(house, file);
  }

  /**
   * Copies of the built-in entries of a class, and of plug-ins'. To use one, ask {@link #entry} for
   * its id.
   */
  public static <S extends Specification> List<S> catalogue(Class<S> type) {
    return BuiltInCatalogue.entries().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .map(EcoreUtil::copy)
        .toList();
  }

  /** The house's own entry of an id, or else the catalogue's, which is copied into it. */
  public static <S extends Specification> S entry(House house, Class<S> type, String id) {
    return Stream.concat(house.getSpecifications().stream(), BuiltInCatalogue.entries().stream())
        .filter(entry -> type.isInstance(entry) && id.equals(entry.getId()))
        .map(entry -> entry.eContainer() == house ? entry : EcoreUtil.copy(entry))
        .findFirst()
        .map(
            entry -> {
              house.getSpecifications().add(entry);
              return type.cast(entry);
            })
        .orElseThrow(() -> new NoSuchElementException(ProgramCheck.unknown(type, id)));
  }
}

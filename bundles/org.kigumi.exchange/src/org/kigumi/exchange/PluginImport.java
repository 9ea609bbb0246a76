package org.kigumi.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.spi.HouseImporter;
import org.kigumi.exchange.spi.Importing;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.registry.RecognisedFile;

/** Reads a house through a plug-in's importer. */
final class PluginImport implements Importing {
  static final String POINT = "org.kigumi.exchange.importers";

  private final House house = KigumiFactory.eINSTANCE.createHouse();
  private final List<String> warnings = new ArrayList<>();

  private PluginImport() {}

  /** Empty if no importer recognises the file. */
  static Optional<House> read(Path file, ProblemCollector problems) throws InputException {
    Optional<RecognisedFile<HouseImporter>> recognised =
        RecognisedFile.of(file, POINT, HouseImporter.class, HouseImporter::recognises);
    if (recognised.isEmpty()) {
      return Optional.empty();
    }
    RecognisedFile<HouseImporter> found = recognised.get();
    PluginImport into = new PluginImport();
    try {
      House house = found.contribution().read(() -> into.fill(found.reader(), found.bytes()));
      into.warnings.forEach(text -> problems.warning(house, text));
      return Optional.of(house);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  @Override
  public House house() {
    return house;
  }

  @Override
  public <S extends Specification> Optional<S> entry(Class<S> type, String id) {
    Predicate<Specification> wanted = entry -> type.isInstance(entry) && id.equals(entry.getId());
    if (house.getSpecifications().stream().noneMatch(wanted)) {
      BuiltInCatalogue.entries().stream()
          .filter(wanted)
          .findFirst()
          .flatMap(entry -> BuiltInCatalogue.copyOf(entry.eClass(), id))
          .ifPresent(house.getSpecifications()::add);
    }
    return house.getSpecifications().stream().filter(wanted).findFirst().map(type::cast);
  }

  @Override
  public void warning(String text) {
    warnings.add(text);
  }

  private House fill(HouseImporter importer, byte[] bytes) throws IOException {
    importer.read(bytes, this);
    if (house.getGridLinesX().isEmpty() && house.getGridLinesY().isEmpty()) {
      GridLayoutBuilder.apply(house);
    }
    HouseFile.print(house); // a number that no file can hold is the importer's fault, and shows now
    return house;
  }
}

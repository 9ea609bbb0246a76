package org.kigumi.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Specification;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.registry.PluginRegistry;

/** Opens and saves a house in any of its forms. */
public final class HouseFiles {
  private static final Messages TEXT = Messages.of(HouseFiles.class);

  /** A row that changes no result. */
  private static final String DESCRIBING = "set,[^,]*,[^,]*,(name|japaneseName|source|note),.*";

  private HouseFiles() {}

  /**
   * By content, whatever the extension. A house that leaves errors in the problems is not whole.
   */
  public static House read(Path file, ProblemCollector problems) throws InputException {
    Optional<House> imported = PluginImport.read(file, problems);
    if (imported.isPresent()) {
      return imported.get();
    }
    if (CadFormat.of(file).isPresent()) {
      throw TEXT.refusal("cad.unconverted").in(file);
    }
    String text = TextFile.read(file);
    try {
      return text.stripLeading().startsWith("<")
          ? HouseFile.parse(text, problems)
          : new TableReader(problems).read(text);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  /** Refuses one that cannot be read whole. */
  public static House readWhole(Path file) throws InputException {
    return readWhole(file, warning -> {});
  }

  /** Likewise, and tells what a plug-in's importer left out or assumed. */
  public static House readWhole(Path file, Consumer<String> warnings) throws InputException {
    ProblemCollector problems = new ProblemCollector();
    House house = read(file, problems);
    problems.throwIfErrors(file);
    problems.list().forEach(warning -> warnings.accept(file + ": " + warning.message()));
    return house;
  }

  /** The endings of the files that plug-ins import. */
  public static List<String> importedExtensions() {
    return PluginRegistry.at(PluginImport.POINT).stream()
        .flatMap(each -> each.extensions().stream())
        .toList();
  }

  /**
   * Whether a file is known to hold another house than it did. One that is gone or unreadable is
   * not.
   */
  public static boolean differs(Path file, Predicate<House> isAnother) {
    try {
      return isAnother.test(read(file, new ProblemCollector()));
    } catch (InputException unknown) {
      return false;
    }
  }

  /**
   * A specification as a row of a house table, under a comment that names its fields and over the
   * rows that set its other values. A plug-in's comes after its declaration, and is empty if it has
   * no row.
   */
  public static String tableRow(Specification specification) {
    House house = KigumiFactory.eINSTANCE.createHouse();
    house.getSpecifications().add(EcoreUtil.copy(specification));
    return new TableWriter(house)
        .text()
        .lines()
        .dropWhile(line -> !line.startsWith("#"))
        .filter(
            line -> !line.startsWith("# " + RowKind.SET.word() + ",") && !line.matches(DESCRIBING))
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  /**
   * By extension.
   *
   * @return a sentence for each thing that the file could not hold
   */
  public static List<String> write(House house, Path file) throws InputException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(HouseFile.EXTENSION)) {
      HouseFile.save(house, file);
      return List.of();
    }
    if (!name.endsWith(".csv")) {
      throw TEXT.refusal("extension.unknown").in(file);
    }
    TableWriter table = new TableWriter(house);
    table.requireEntriesInUse();
    AtomicFile.write(file, table.text());
    return table.leftOut();
  }
}

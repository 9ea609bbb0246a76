package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;
import org.kigumi.model.Footing;
import org.kigumi.model.Specification;

/**
 * What the user says about an import.
 *
 * @param level of table 6.2.1 of Nakagawa's thesis
 * @param keepHeights whether beams stay at the height of their centres, and levels go to them
 * @param modules none to keep positions, one to snap to, or several of which the one that fits is
 *     taken
 * @param weights of each level from the lowest, in N; none to have them estimated
 * @param definitions the entries that ids may name, besides the built-in ones
 * @param tidy whether a house that Kigumi wrote goes through the framing even if it is sound
 */
public record ImportOptions(
    int level,
    boolean keepHeights,
    List<Double> modules,
    Optional<Footing> base,
    List<Double> weights,
    MappingTable mapping,
    List<Specification> definitions,
    boolean tidy) {
  public static final int WITH_WALLS = 2;
  public static final int WITH_OPENINGS = 3;
  public static final int WITH_JOINTS = 4;

  /** The shaku module, the metre module and regional ones. */
  public static final List<Double> COMMON_MODULES = List.of(0.91, 1.0, 0.9, 0.95, 0.955, 0.985);

  public static final ImportOptions USUAL =
      new ImportOptions(
          WITH_JOINTS,
          false,
          COMMON_MODULES,
          Optional.empty(),
          List.of(),
          MappingTable.EMPTY,
          List.of(),
          false);

  private static final Messages TEXT = Messages.of(ImportOptions.class);

  /** Of "auto", "none" or a length in mm. */
  public static List<Double> modulesOf(String text) throws InputException {
    String word = TextFile.narrow(text).strip().toLowerCase(Locale.ROOT);
    if (word.matches("auto|none")) {
      return word.equals("auto") ? COMMON_MODULES : List.of();
    }
    double module = NumberStyle.UNSHOWN.parse(word).orElse(0);
    if (module < 600 || module > 2500) {
      throw TEXT.refusal("module.bad", TextFile.excerpt(text));
    }
    return List.of(module / 1000);
  }

  /** Of a list in kN. */
  public static List<Double> weightsOf(String text) throws InputException {
    List<Double> weights = new ArrayList<>();
    for (String cell :
        text.isBlank()
            ? List.<String>of()
            : List.of(TextFile.narrow(text).strip().split("[,、;\\s]+"))) {
      double weight = NumberStyle.DECIMAL_POINT.parse(cell).orElse(0);
      if (weight <= 0 || weight > 2e4) {
        throw TEXT.refusal("weights.bad", TextFile.excerpt(cell));
      }
      weights.add(1000 * weight);
    }
    return weights;
  }

  public static String labelOf(int level) {
    return TEXT.get("level." + level);
  }
}

package org.kigumi.lab;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Basis;
import org.kigumi.model.Curve;
import org.kigumi.model.DamperRating;
import org.kigumi.model.Item;
import org.kigumi.model.Joint;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.catalogue.UserCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ValueCheck;

/** Where the laboratory finds entries, and where it puts those that it makes. */
public record CatalogueAccess(UserCatalogue mine) {
  private static final Messages TEXT = Messages.of(CatalogueAccess.class);

  /** It must be safe in a house table, and in a row that sets many ids at once. */
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]{0,59}");

  private static final String DESIGN = "-design";

  public static CatalogueAccess standard() {
    return new CatalogueAccess(UserCatalogue.standard());
  }

  /** The entries that a parameter may name, the user's first. */
  public List<Specification> offers(LabParameter parameter) throws InputException {
    return Stream.concat(mine.read().stream(), BuiltInCatalogue.entries().stream())
        .filter(
            entry ->
                entry instanceof Joint
                    || parameter.kind() == LabParameter.Kind.ENTRY
                        && (entry instanceof Curve || entry instanceof DamperRating))
        .toList();
  }

  /**
   * The ids of the user's entries that adding would replace. An old design curve goes with its
   * test.
   */
  public List<String> clashes(LabResult outcome, String id) throws InputException {
    EClass kind = named(outcome, id, "").getFirst().eClass();
    List<Specification> namesakes = mine.read().stream().filter(old -> goesBy(id, old)).toList();
    if (Stream.concat(
            BuiltInCatalogue.entries().stream().filter(old -> goesBy(id, old)),
            namesakes.stream().filter(old -> old.eClass() != kind))
        .findAny()
        .isPresent()) {
      throw TEXT.refusal("add.other", id);
    }
    return namesakes.stream().map(Item::getId).toList();
  }

  /**
   * Adds all of an outcome's entries, or none. One for design gets "-design" after the id.
   *
   * @param name may be empty
   */
  public List<Specification> add(LabResult outcome, String id, String name, boolean replace)
      throws InputException {
    List<Specification> made = named(outcome, id, name);
    List<String> clashes = clashes(outcome, id);
    if (!replace && !clashes.isEmpty()) {
      throw TEXT.refusal("add.taken", String.join(", ", clashes));
    }
    ProblemCollector problems = new ProblemCollector();
    made.forEach(entry -> ValueCheck.values(entry, problems));
    problems.throwIfErrors(mine.file());
    mine.write(
        Stream.concat(mine.read().stream().filter(old -> !goesBy(id, old)), made.stream())
            .toList());
    return made;
  }

  private static List<Specification> named(LabResult outcome, String id, String name)
      throws InputException {
    if (outcome.entries().isEmpty()) {
      throw TEXT.refusal("add.nothing");
    }
    if (!ID.matcher(id).matches()) {
      throw TEXT.refusal("add.id", TextFile.excerpt(id));
    }
    List<Specification> made = List.copyOf(EcoreUtil.copyAll(outcome.entries()));
    String plain = name.replaceAll("\\p{Cntrl}", " ").strip();
    for (Specification entry : made) {
      boolean design = entry.getBasis() == Basis.DESIGN;
      entry.setId(design ? id + DESIGN : id);
      if (!plain.isEmpty()) {
        entry.setName(design ? TEXT.get("add.design", plain) : plain);
      }
    }
    return made;
  }

  private static boolean goesBy(String id, Specification entry) {
    return id.equals(entry.getId()) || (id + DESIGN).equals(entry.getId());
  }
}

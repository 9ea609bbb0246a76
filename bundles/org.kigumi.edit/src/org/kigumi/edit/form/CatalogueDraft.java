package org.kigumi.edit.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.arrange.DeleteOperation;
import org.kigumi.io.Messages;
import org.kigumi.model.Basis;
import org.kigumi.model.Catalogue;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ValueCheck;

/**
 * Working copies of the house's and the user's specifications, until they are applied or dropped.
 */
public final class CatalogueDraft {
  private static final Messages TEXT = Messages.of(CatalogueDraft.class);

  private final House house;
  private final Catalogue own = KigumiFactory.eINSTANCE.createCatalogue();
  private final Catalogue mine = KigumiFactory.eINSTANCE.createCatalogue();
  private final Map<Specification, Specification> originals = new HashMap<>();
  private final List<Specification> mineBefore;

  /** What each new copy was made from. */
  private final Map<Specification, Specification> patterns = new HashMap<>();

  public CatalogueDraft(SpecificationLibrary library) {
    house = library.house();
    mineBefore = library.mine();
    house.getSpecifications().forEach(entry -> originals.put(copyInto(own, entry), entry));
    mineBefore.forEach(entry -> originals.put(copyInto(mine, entry), entry));
  }

  /** The house's. */
  public Catalogue own() {
    return own;
  }

  public Catalogue mine() {
    return mine;
  }

  public boolean isEditable(Specification entry) {
    return entry.eContainer() == own || entry.eContainer() == mine;
  }

  /** Under another id if its own is taken there. */
  public Specification copy(Specification entry, Catalogue into) {
    String id =
        EditContext.freeId(
            String.valueOf(entry.getId()),
            Stream.concat(
                    into.getSpecifications().stream(),
                    into == mine ? BuiltInCatalogue.entries().stream() : Stream.of())
                .filter(entry.eClass()::isInstance)
                .toList());
    Specification copy = copyInto(into, entry);
    if (!id.equals(entry.getId())) {
      String suffix = " (" + id.substring(id.lastIndexOf('-') + 1) + ")";
      copy.setId(id);
      Stream.of(Literals.SPECIFICATION__NAME, Literals.SPECIFICATION__JAPANESE_NAME)
          .filter(copy::eIsSet)
          .forEach(name -> copy.eSet(name, copy.eGet(name) + suffix));
      if (BuiltInCatalogue.nameOf(copy).equals(id)) {
        copy.setName(BuiltInCatalogue.nameOf(entry) + suffix);
      }
    }
    patterns.put(copy, EcoreUtil.copy(entry));
    return copy;
  }

  /** With no values, which are the user's to give. */
  public Specification create(EClass type, Catalogue into) {
    Specification entry = (Specification) EcoreUtil.create(type);
    entry.setId(EditContext.freeId(ProblemCollector.kindOf(type), into.getSpecifications()));
    into.getSpecifications().add(entry);
    return entry;
  }

  public void remove(Specification entry) throws InputException {
    if (entry.eContainer() == own && originals.containsKey(entry)) {
      DeleteOperation.refuseIfUsed(house, originals.getOrDefault(entry, entry));
    }
    EcoreUtil.remove(entry);
  }

  public static List<Problem> problemsOf(Specification entry) {
    ProblemCollector problems = new ProblemCollector();
    ValueCheck.values(entry, problems);
    return problems.list();
  }

  /** The first new or changed entry that could not be used. */
  public Optional<Specification> faulty() {
    return Stream.of(own, mine)
        .flatMap(catalogue -> catalogue.getSpecifications().stream())
        .filter(entry -> isChanged(entry) && problemsOf(entry).stream().anyMatch(Problem::isError))
        .findFirst();
  }

  /** The user's entries, if they differ from what was read. */
  public Optional<List<Specification>> changedMine() {
    boolean changed =
        mine.getSpecifications().size() != mineBefore.size()
            || mine.getSpecifications().stream().anyMatch(this::isChanged);
    return changed
        ? Optional.of(mine.getSpecifications().stream().map(this::finished).toList())
        : Optional.empty();
  }

  /** Elements keep their entries, changed as they now are. */
  public HouseEdit toEdit() {
    return new HouseEdit(
        TEXT.get("catalogue"),
        context -> {
          Set<Specification> kept =
              own.getSpecifications().stream()
                  .filter(originals::containsKey)
                  .map(entry -> originals.getOrDefault(entry, entry))
                  .collect(Collectors.toSet());
          house.getSpecifications().stream()
              .filter(entry -> !kept.contains(entry))
              .toList()
              .forEach(EcoreUtil::remove);
          for (Specification entry :
              own.getSpecifications().stream().filter(this::isChanged).toList()) {
            if (originals.containsKey(entry)) {
              overwrite(originals.get(entry), finished(entry));
            } else {
              house.getSpecifications().add(finished(entry));
            }
          }
        });
  }

  private boolean isChanged(Specification entry) {
    return !EcoreUtil.equals(entry, originals.get(entry));
  }

  /** Changed numbers are no longer those of the publication, and must not go under its name. */
  private Specification finished(Specification entry) {
    Specification copy = EcoreUtil.copy(entry);
    Specification before = originals.getOrDefault(entry, patterns.getOrDefault(entry, entry));
    if (!SpecificationLibrary.haveSameValues(entry, before)
        && entry.getSource() != null
        && BuiltInCatalogue.entries().stream()
            .anyMatch(published -> entry.getSource().equals(published.getSource()))) {
      copy.setSource(TEXT.get("catalogue.changed", entry.getSource()));
      copy.setBasis(entry.getBasis() == before.getBasis() ? Basis.UNSTATED : entry.getBasis());
    }
    return copy;
  }

  private static void overwrite(Specification original, Specification with) {
    for (EStructuralFeature feature : original.eClass().getEAllStructuralFeatures()) {
      if (with.eIsSet(feature)) {
        original.eSet(
            feature,
            with.eGet(feature) instanceof List<?> parts ? List.copyOf(parts) : with.eGet(feature));
      } else {
        original.eUnset(feature);
      }
    }
  }

  private static Specification copyInto(Catalogue catalogue, Specification entry) {
    Specification copy = EcoreUtil.copy(entry);
    catalogue.getSpecifications().add(copy);
    return copy;
  }
}

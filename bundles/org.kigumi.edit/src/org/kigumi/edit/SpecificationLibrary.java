package org.kigumi.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.model.Finish;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.file.CheckInputs;

/**
 * The specifications from which a user can choose: the house's, their own and the built-in ones.
 */
public record SpecificationLibrary(House house, List<Specification> mine) {
  /** A copy of a built-in entry. */
  public static <S extends Specification> S builtIn(Class<S> type, String id) {
    return EcoreUtil.copy(
        BuiltInCatalogue.entries().stream()
            .filter(entry -> type.isInstance(entry) && entry.getId().equals(id))
            .map(type::cast)
            .findFirst()
            .orElseThrow());
  }

  public static boolean isNamesake(Specification one, Specification other) {
    return one.eClass() == other.eClass() && Objects.equals(one.getId(), other.getId());
  }

  /** Also true of two that are both absent. */
  public static boolean areNamesakes(@Nullable Specification one, @Nullable Specification other) {
    return one == null || other == null ? one == other : isNamesake(one, other);
  }

  /** Whether they are alike in all but their names, notes, sources and legal ratings. */
  public static boolean haveSameValues(Specification one, Specification other) {
    return EcoreUtil.equals(valuesOf(one), valuesOf(other));
  }

  private static Specification valuesOf(Specification entry) {
    Specification bare = EcoreUtil.copy(entry);
    Literals.SPECIFICATION.getEAllAttributes().forEach(bare::eUnset);
    CheckInputs.removeFrom(bare);
    return bare;
  }

  /**
   * The house's entry of an id, since that is the one that an element would get, or else the
   * built-in one.
   */
  public <S extends Specification> S entry(Class<S> type, String id) {
    return house.getSpecifications().stream()
        .filter(entry -> type.isInstance(entry) && id.equals(entry.getId()))
        .map(type::cast)
        .findFirst()
        .orElseGet(() -> builtIn(type, id));
  }

  /** The house's first. An entry hides later ones of its id. */
  public List<Specification> choicesFor(EReference reference) {
    Set<String> seen = new HashSet<>();
    return Stream.of(
            house.getSpecifications().stream(),
            mine.stream(),
            BuiltInCatalogue.entries().stream().filter(entry -> suits(entry, reference)))
        .flatMap(entries -> entries)
        .filter(
            entry ->
                reference.getEReferenceType().isInstance(entry)
                    && seen.add(String.valueOf(entry.getId())))
        .toList();
  }

  /** Built-in ids say what an entry is for. */
  private static boolean suits(Specification entry, EReference reference) {
    String id = entry.getId();
    EClass owner = reference.getEContainingClass();
    if (entry instanceof Joint joint) {
      return owner != Literals.MEMBER || joint.getTension() != null;
    }
    if (owner == Literals.BRACE) {
      return id.endsWith(reference == Literals.BRACE__TENSION_CURVE ? "-tension" : "-compression");
    }
    if (owner == Literals.WALL) {
      return entry instanceof Finish
          ? id.endsWith("-wall")
          : !id.startsWith("brace") && !id.endsWith("floor");
    }
    if (reference == Literals.ROOF__FINISH) {
      return id.endsWith("-roof");
    }
    return !Set.of(Literals.FLOOR, Literals.ROOF, Literals.FLOOR_AREA).contains(owner)
        || id.endsWith("floor")
        || id.equals("inner-walls");
  }
}

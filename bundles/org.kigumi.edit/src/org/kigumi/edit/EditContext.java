package org.kigumi.edit;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Foot;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.Specification;
import org.kigumi.model.Spot;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * A house while one edit is made to it: adds elements with their ids, places and specifications.
 */
public final class EditContext {
  public static final ElementTypes TYPES = ElementTypes.installed();

  private final House house;
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable GridAnchoring anchoring;

  public EditContext(House house) {
    this.house = house;
  }

  public House house() {
    return house;
  }

  /** Something that the user may not have expected of the edit. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** A new position that moves with whatever else is at that point. */
  public Position at(Vec3 point) {
    GridAnchoring known = anchoring;
    if (known == null) {
      known = new GridAnchoring(house);
      anchoring = known;
    }
    return known.at(point);
  }

  /** To be called once grid lines or levels have changed. */
  public void regrid() {
    anchoring = null;
  }

  public void move(Position position, Vec3 to) {
    EcoreUtil.replace(position, at(to));
  }

  /** Adds a copy of a pattern between two points. */
  public <S extends Span> S add(S pattern, Vec3 start, Vec3 end) {
    S span = EcoreUtil.copy(pattern);
    span.setStart(at(start));
    span.setEnd(at(end));
    return add(span);
  }

  public <S extends Spot> S add(S pattern, Vec3 point) {
    S spot = EcoreUtil.copy(pattern);
    spot.setAt(at(point));
    return add(spot);
  }

  public <R extends Region> R add(R pattern, List<Vec3> corners) {
    R region = EcoreUtil.copy(pattern);
    region.getCorners().clear();
    corners.forEach(corner -> region.getCorners().add(at(corner)));
    return add(region);
  }

  /** Adds an element that has its points, under a new id. */
  public <E extends Element> E add(E element) {
    element.setId(nextId(element));
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()
          && element.eGet(reference) instanceof Specification specification) {
        element.eSet(reference, adopt(specification));
      }
    }
    house.getElements().add(element);
    return element;
  }

  /** The house's own entry of that kind and id, which is copied in if it has none. */
  public Specification adopt(Specification entry) {
    if (entry.eContainer() == house) {
      return entry;
    }
    return house.getSpecifications().stream()
        .filter(own -> SpecificationLibrary.isNamesake(own, entry))
        .findFirst()
        .orElseGet(
            () -> {
              Specification copy = EcoreUtil.copy(entry);
              house.getSpecifications().add(copy);
              return copy;
            });
  }

  /** With the joints within any member among them. */
  public void remove(Collection<? extends Element> elements) {
    house.getElements().removeAll(withInnerJoints(elements));
  }

  public Set<Element> withInnerJoints(Collection<? extends Element> elements) {
    Set<Element> all = new LinkedHashSet<>(elements);
    house.getElements().stream()
        .filter(other -> other instanceof InnerJoint joint && all.contains(joint.getMember()))
        .toList()
        .forEach(all::add);
    return all;
  }

  /** Such as C12: a letter or two for its kind, and the next number. */
  public String nextId(Element element) {
    String prefix = prefixOf(element);
    Pattern numbered = Pattern.compile(Pattern.quote(prefix) + "\\d{1,8}");
    lastNumbers.computeIfAbsent(
        prefix,
        key ->
            house.getElements().stream()
                .map(other -> String.valueOf(other.getId()))
                .filter(numbered.asMatchPredicate())
                .mapToInt(id -> Integer.parseInt(id.substring(prefix.length())))
                .max()
                .orElse(0));
    return prefix + lastNumbers.merge(prefix, 1, Integer::sum);
  }

  /** The name itself if it is free, or else with a number after it. */
  public static String freeId(String name, Collection<? extends Item> taken) {
    Set<String> ids =
        taken.stream().map(item -> String.valueOf(item.getId())).collect(Collectors.toSet());
    return Stream.concat(
            Stream.of(name), IntStream.iterate(2, n -> n + 1).mapToObj(n -> name + "-" + n))
        .filter(id -> !ids.contains(id))
        .findFirst()
        .orElseThrow();
  }

  private static String prefixOf(Element element) {
    return switch (element) {
      case Member member -> Positions.isUpright(member) ? "C" : "B";
      case Brace brace -> "BR";
      case Foot foot -> "FT";
      default -> element.eClass().getName().replaceAll("\\p{Lower}", "");
    };
  }
}

package org.kigumi.model.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.TextFile;
import org.kigumi.model.Document;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Specification;
import org.kigumi.model.plugin.StandIn;

/**
 * Resolves references by id, once a whole file has been read. A specification that the house lacks
 * is copied in from a catalogue. An unknown id stays as a stand-in outside the house, so that it
 * can be reported with everything else and is not lost on saving.
 */
public final class ReferenceResolver {
  private record Wanted(EObject owner, EReference reference, String id) {}

  private static final int LIKELY_TYPOS = 2;
  private static final Pattern PATH = Pattern.compile("#?//@(\\w+)\\.(\\d{1,8})");

  private final List<Wanted> wanted = new ArrayList<>();

  private final BiFunction<EClass, String, Optional<Specification>> catalogue;

  /**
   * @param catalogue gives a copy of its entry of a class and an id
   */
  public ReferenceResolver(BiFunction<EClass, String, Optional<Specification>> catalogue) {
    this.catalogue = catalogue;
  }

  public void refer(EObject owner, EReference reference, String id) {
    if (!id.isEmpty()) {
      wanted.add(new Wanted(owner, reference, id));
    }
  }

  public void resolve(Document document) {
    Map<List<Object>, Item> known = new HashMap<>();
    for (EObject object : document.eContents()) {
      if (object instanceof Item item && item.getId() != null) {
        known.putIfAbsent(List.of(kindOf(item.eClass()), item.getId()), item);
      }
    }
    for (Wanted each : wanted) {
      EClass type = each.reference().getEReferenceType();
      Item found =
          atPath(document, each.id()) instanceof Item item
              ? item
              : known.computeIfAbsent(
                  List.of(kindOf(type), each.id()), key -> adopt(document, type, each.id()));
      each.owner()
          .eSet(each.reference(), type.isInstance(found) ? found : standIn(type, each.id()));
    }
  }

  /** As XMI refers to an item, such as //@levels.0. */
  private static @Nullable EObject atPath(Document document, String path) {
    Matcher parts = PATH.matcher(path);
    return parts.matches()
            && document.eClass().getEStructuralFeature(parts.group(1)) instanceof EReference list
            && document.eGet(list) instanceof List<?> items
            && Integer.parseInt(parts.group(2)) < items.size()
        ? (EObject) items.get(Integer.parseInt(parts.group(2)))
        : null;
  }

  /**
   * Ids are unique within a kind. All elements are one kind, since results name them by id alone.
   */
  public static EClass kindOf(EClass type) {
    return Stream.of(KigumiPackage.Literals.ELEMENT, KigumiPackage.Literals.LOAD_CASE)
        .filter(kind -> kind.isSuperTypeOf(type))
        .findFirst()
        .orElse(type);
  }

  /** What the elements refer to. A stand-in may mean any entry whose id it has as a value. */
  public static Set<EObject> usedIn(House house) {
    Set<EObject> used = new HashSet<>();
    for (Element element : house.getElements()) {
      used.addAll(element.eCrossReferences());
      if (element.eClass() instanceof StandIn standIn) {
        house.getSpecifications().stream()
            .filter(entry -> standIn.unread().attributes().containsValue(entry.getId()))
            .forEach(used::add);
      }
    }
    return used;
  }

  public static boolean isUnknown(EObject target) {
    return target.eContainer() == null;
  }

  /** The known id that an unknown one is most likely a misspelling of. */
  static Optional<String> closest(Stream<? extends EObject> candidates, Item unknown) {
    String id = TextFile.narrow(TextFile.excerpt(unknown.getId())).toLowerCase(Locale.ROOT);
    return candidates
        .filter(unknown.eClass()::isInstance)
        .flatMap(object -> Stream.ofNullable(((Item) object).getId()))
        .filter(other -> distance(id, other) <= Math.min(LIKELY_TYPOS, id.length() / 3))
        .min(Comparator.comparingInt(other -> distance(id, other)));
  }

  private Item adopt(Document document, EClass type, String id) {
    Optional<Specification> entry = catalogue.apply(type, id);
    entry.ifPresent(document.getSpecifications()::add);
    return entry.isPresent() ? entry.get() : standIn(type, id);
  }

  private static Item standIn(EClass type, String id) {
    Item item = (Item) EcoreUtil.create(type);
    item.setId(id);
    return item;
  }

  /** Levenshtein's. */
  private static int distance(String lowerCase, String other) {
    String second = other.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, second.length()).toArray();
    for (char letter : lowerCase.toCharArray()) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (letter == second.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[second.length()];
  }
}

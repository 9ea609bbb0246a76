package org.kigumi.cad.framing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.model.Curve;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.TensionSpring;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ReferenceResolver;

/**
 * Gives elements the entries that ids name. An unknown id stays, as in any house, for validation to
 * report.
 */
public final class EntryResolver {
  static final String UNBREAKABLE = "unbreakable-joint";
  static final String RIGID_FLOOR = "rigid-floor";

  private static final String PINNED = "pinned-tenon";
  private static final KigumiFactory FACTORY = KigumiFactory.eINSTANCE;

  private final House house;
  private final List<Specification> offered;
  private final ReferenceResolver ids = new ReferenceResolver(BuiltInCatalogue::copyOf);

  EntryResolver(House house, List<Specification> definitions) {
    this.house = house;
    offered =
        Stream.of(definitions, ofImports(), BuiltInCatalogue.entries())
            .flatMap(List::stream)
            .toList();
  }

  /** The entries that only imports use. */
  public static List<Specification> ofImports() {
    Joint pinned = nailedTenon(PINNED, "Short tenon, nailed, as a pin", "短ほぞ釘打ち（ピン）");
    pinned.setRotation(null);
    // Five times as stiff as a hold-down, and twenty times a plywood floor; neither yields while a
    // house stands.
    Joint unbreakable = nailedTenon(UNBREAKABLE, "Joint that does not pull out", "引き抜けない接合部");
    TensionSpring pull = unbreakable.getTension();
    pull.setK1(30e6);
    pull.setK2(1e6);
    pull.setK3(-30e6);
    pull.setD1(0.05);
    pull.setD2(0.1);
    Curve rigid = named(FACTORY.createCurve(), RIGID_FLOOR, "Floor that hardly deforms", "剛床");
    for (double[] point : new double[][] {{0.01, 120e3}, {0.1, 130e3}, {0.5, 0}}) {
      CurvePoint corner = FACTORY.createCurvePoint();
      corner.setDeformation(point[0]);
      corner.setForce(point[1]);
      rigid.getPoints().add(corner);
    }
    return List.of(pinned, unbreakable, rigid);
  }

  <S extends Specification> Optional<S> find(Class<S> type, String id) {
    return Stream.concat(house.getSpecifications().stream(), offered.stream())
        .filter(entry -> id.equals(entry.getId()) && type.isInstance(entry))
        .map(type::cast)
        .findFirst();
  }

  void refer(EObject owner, EReference reference, String id) {
    find(reference.getEReferenceType().getInstanceClass().asSubclass(Specification.class), id)
        .filter(entry -> entry.eContainer() != house)
        .ifPresent(entry -> house.getSpecifications().add(EcoreUtil.copy(entry)));
    ids.refer(owner, reference, id);
  }

  void resolve() {
    ids.resolve(house);
  }

  private static Joint nailedTenon(String id, String name, String japaneseName) {
    Joint joint = (Joint) BuiltInCatalogue.copyOf(Literals.JOINT, "nailed-tenon").orElseThrow();
    Literals.JOINT.getEAllAttributes().stream()
        .filter(attribute -> attribute != Literals.JOINT__BEARING)
        .forEach(joint::eUnset);
    return named(joint, id, name, japaneseName);
  }

  private static <S extends Specification> S named(
      S entry, String id, String name, String japaneseName) {
    entry.setId(id);
    entry.setName(name);
    entry.setJapaneseName(japaneseName);
    entry.setSource("Kigumi, after Nakagawa 2019, section 6.4.6");
    return entry;
  }
}

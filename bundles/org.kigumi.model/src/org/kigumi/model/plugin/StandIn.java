package org.kigumi.model.plugin;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EClassImpl;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.impl.ElementImpl;
import org.kigumi.model.impl.RegionImpl;
import org.kigumi.model.impl.SpanImpl;
import org.kigumi.model.impl.SpecificationImpl;
import org.kigumi.model.impl.SpotImpl;
import org.kigumi.registry.PluginFault;

/**
 * The class of one item whose plug-in is missing. The item has its id and points as any other has.
 * What only the plug-in could read is kept here, so it goes with every copy, and is saved as it
 * came.
 */
public final class StandIn extends EClassImpl {
  /**
   * Where a class is defined.
   *
   * @param plugin empty where the file does not say
   */
  public record Source(String plugin, String namespace, String prefix, String className) {
    /** Whether it can be written into XML as it is. */
    public boolean isWellFormed() {
      return isName(prefix) && isName(className) && namespace.matches("[^\\s<>&\"]+");
    }
  }

  /** The features that hold an element's points, which Kigumi reads with no plug-in. */
  public static final List<EReference> POINTS =
      List.of(
          Literals.SPAN__START, Literals.SPAN__END, Literals.SPOT__AT, Literals.REGION__CORNERS);

  private static final Messages TEXT = Messages.of(StandIn.class);

  /** One to a namespace, since each is declared once in a file. */
  private static final Map<String, EPackage> PACKAGES = new ConcurrentHashMap<>();

  private final Source source;
  private final UnreadXml unread;

  /**
   * @param base Span, Spot, Region, Element or Specification
   */
  public StandIn(Source source, EClass base, UnreadXml unread) {
    this.source = source;
    this.unread = unread;
    setName(source.className());
    getESuperTypes().add(base);
  }

  /** The class of element that has exactly these features for its points. */
  public static Optional<EClass> baseWith(Collection<EReference> points) {
    return Stream.of(Literals.SPAN, Literals.SPOT, Literals.REGION)
        .filter(base -> points.containsAll(base.getEAllContainments()))
        .findFirst();
  }

  /** The plug-ins that a house lacks, each by its namespace where the file does not name it. */
  public static List<String> missingFrom(House house) {
    return house.eContents().stream()
        .map(EObject::eClass)
        .filter(StandIn.class::isInstance)
        .map(StandIn.class::cast)
        .map(StandIn::source)
        .map(source -> source.plugin().isEmpty() ? source.namespace() : source.plugin())
        .distinct()
        .toList();
  }

  public static boolean isName(String text) {
    return text.matches("(?U)[\\p{L}_][\\w.-]*");
  }

  public Source source() {
    return source;
  }

  public UnreadXml unread() {
    return unread;
  }

  /** Why it cannot be run, and what to do. */
  public String lack() {
    return PluginMetamodels.faults().stream()
        .filter(fault -> fault.plugin().equals(source.plugin()))
        .map(PluginFault::sentence)
        .findFirst()
        .orElse(
            source.plugin().isEmpty()
                ? TEXT.get("missing.unnamed", source.namespace())
                : TEXT.get("missing", source.plugin()));
  }

  @Override
  public EPackage getEPackage() {
    return PACKAGES.computeIfAbsent(source.namespace(), namespace -> newPackage(source));
  }

  private static EPackage newPackage(Source source) {
    EPackage made = EcoreFactory.eINSTANCE.createEPackage();
    made.setName(source.prefix());
    made.setNsPrefix(source.prefix());
    made.setNsURI(source.namespace());
    made.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          @NonNullByDefault({})
          public EObject create(EClass type) {
            InternalEObject item =
                switch (type.getESuperTypes().getFirst().getClassifierID()) {
                  case KigumiPackage.SPAN -> new SpanImpl() {};
                  case KigumiPackage.SPOT -> new SpotImpl() {};
                  case KigumiPackage.REGION -> new RegionImpl() {};
                  case KigumiPackage.ELEMENT -> new ElementImpl() {};
                  default -> new SpecificationImpl() {};
                };
            item.eSetClass(type);
            return item;
          }
        });
    return made;
  }
}

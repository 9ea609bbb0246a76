package org.kigumi.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.check.Problems;
import org.kigumi.solver.Vec3;

/** The element types that plug-ins have contributed, Kigumi's own among them. */
public final class ElementTypes {
  private static final String BUNDLE = "org.kigumi.analysis";
  private static final String POINT = BUNDLE + ".elementTypes";
  private static final String PACKAGES = "org.eclipse.emf.ecore.generated_package";

  private final List<ElementType<?>> types;

  public ElementTypes(List<ElementType<?>> types) {
    this.types = List.copyOf(types);
  }

  /** From Eclipse's registry, or outside OSGi from every plugin.xml on the class path. */
  public static ElementTypes installed() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    List<ElementType<?>> types = new ArrayList<>();
    for (IConfigurationElement entry :
        (registry == null ? classPathRegistry() : registry).getConfigurationElementsFor(POINT)) {
      try {
        types.add((ElementType<?>) entry.createExecutableExtension("class"));
      } catch (CoreException | ClassCastException failure) {
        throw new IllegalStateException(cannotProvide(entry), failure);
      }
    }
    return new ElementTypes(types);
  }

  /** Every class of element that has a type, in the order of the types. */
  public List<EClass> classes() {
    KigumiPackage.eINSTANCE.getNsURI(); // registers it where there is no OSGi
    List<EClass> known =
        List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
            .map(ElementTypes::registered)
            .flatMap(Optional::stream)
            .flatMap(each -> each.getEClassifiers().stream())
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .filter(each -> !each.isAbstract() && each.getInstanceClass() != null)
            .toList();
    return types.stream()
        .flatMap(
            type ->
                known.stream()
                    .filter(each -> type.modelClass().isAssignableFrom(each.getInstanceClass())))
        .distinct()
        .toList();
  }

  /** The points at which a placed element holds the frame. */
  public List<Vec3> anchors(Element element) {
    return bind(element).map(TypedElement::anchors).orElse(List.of());
  }

  /** What its type finds wrong with one placed element of a house. */
  public void check(House house, Element element, Problems problems) {
    bind(element).ifPresent(typed -> typed.check(new ElementFindings(house, element, problems)));
  }

  /** An element together with the type of its most specific class. */
  Optional<TypedElement<?>> bind(Element element) {
    return types.stream()
        .filter(type -> type.modelClass().isInstance(element))
        .reduce((one, other) -> one.modelClass().isAssignableFrom(other.modelClass()) ? other : one)
        .map(type -> TypedElement.of(type, element));
  }

  /** A host may have registered a package that cannot be loaded. */
  private static Optional<EPackage> registered(String uri) {
    try {
      return Optional.ofNullable(EPackage.Registry.INSTANCE.getEPackage(uri));
    } catch (RuntimeException | LinkageError broken) {
      return Optional.empty();
    }
  }

  /** EMF reads its own extension point only under OSGi. A package registers itself when loaded. */
  private static void registerPackage(IConfigurationElement entry) {
    try {
      Class.forName(entry.getAttribute("class")).getField("eINSTANCE").get(null);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(cannotProvide(entry), failure);
    }
  }

  private static String cannotProvide(IConfigurationElement entry) {
    return "the plug-in "
        + entry.getContributor().getName()
        + " cannot provide "
        + entry.getAttribute("class");
  }

  private static IExtensionRegistry classPathRegistry() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    try {
      for (URL manifest :
          Collections.list(ElementTypes.class.getClassLoader().getResources("plugin.xml"))) {
        try (InputStream in = manifest.openStream()) {
          IContributor plugin = ContributorFactorySimple.createContributor(manifest.toString());
          registry.addContribution(in, plugin, false, null, null, null);
          Stream.of(registry.getExtensions(plugin))
              .filter(extension -> PACKAGES.equals(extension.getExtensionPointUniqueIdentifier()))
              .flatMap(extension -> Stream.of(extension.getConfigurationElements()))
              .forEach(ElementTypes::registerPackage);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return registry;
  }
}

package org.kigumi.model.plugin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.io.Messages;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.registry.PluginContribution;

/** Makes a package of a plug-in's .ecore file, so that the plug-in needs no generated code. */
final class EcoreFile {
  private static final Messages TEXT = Messages.of(EcoreFile.class);

  private EcoreFile() {}

  /** Gives its namespace. */
  static String register(PluginContribution contribution) {
    EPackage metamodel = contribution.call(() -> read(contribution));
    String namespace = String.valueOf(metamodel.getNsURI());
    if (EPackage.Registry.INSTANCE.containsKey(namespace)) {
      throw contribution.fault(TEXT.get("ecore.taken", namespace));
    }
    Map<EClass, Constructor<?>> constructors = new HashMap<>();
    for (EClassifier each : metamodel.getEClassifiers()) {
      if (each instanceof EClass type && !type.isAbstract() && Literals.ITEM.isSuperTypeOf(type)) {
        constructors.put(type, contribution.call(() -> bind(type, contribution)));
      }
    }
    metamodel.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          @NonNullByDefault({})
          public EObject create(EClass type) {
            if (!constructors.containsKey(type)) {
              return super.create(type);
            }
            InternalEObject item =
                contribution.call(
                    () ->
                        (InternalEObject)
                            Objects.requireNonNull(constructors.get(type).newInstance()));
            item.eSetClass(type);
            return item;
          }
        });
    constructors.keySet().forEach(EcoreUtil::create); // so that a fault shows now
    EPackage.Registry.INSTANCE.put(namespace, metamodel);
    return namespace;
  }

  private static EPackage read(PluginContribution contribution) throws IOException {
    Resource file = new EcoreResourceFactoryImpl().createResource(URI.createURI("plugin.ecore"));
    new ResourceSetImpl() {
      /**
       * Eclipse's editor refers to Kigumi's classes by the path of their file. No other file is
       * opened.
       */
      @Override
      @NonNullByDefault({})
      public Resource getResource(URI uri, boolean loadOnDemand) {
        return "kigumi.ecore".equals(uri.lastSegment())
            ? KigumiPackage.eINSTANCE.eResource()
            : super.getResource(uri, false);
      }
    }.getResources().add(file);
    file.load(new ByteArrayInputStream(contribution.content()), Map.of());
    EPackage metamodel = (EPackage) file.getContents().getFirst();
    EcoreUtil.resolveAll(metamodel);
    Optional<Diagnostic> error =
        Diagnostician.INSTANCE.validate(metamodel).getChildren().stream()
            .filter(each -> each.getSeverity() >= Diagnostic.ERROR)
            .findFirst();
    if (error.isPresent()) {
      throw contribution.fault(
          contribution.attribute("location") + ": " + error.get().getMessage());
    }
    return metamodel;
  }

  /**
   * EMF numbers the features of the Java class first, so those must be the first of the Ecore
   * class.
   */
  private static Constructor<?> bind(EClass type, PluginContribution contribution)
      throws ReflectiveOperationException {
    String name = type.getInstanceClassName();
    if (name != null) {
      Constructor<?> constructor = contribution.plugin().load(name).getConstructor();
      if (constructor.newInstance() instanceof Item plain
          && type.getEAllSuperTypes().stream()
              .filter(each -> !PluginMetamodels.isForeign(each))
              .allMatch(each -> each.isInstance(plain))
          && Collections.indexOfSubList(
                  type.getEAllStructuralFeatures(), plain.eClass().getEAllStructuralFeatures())
              == 0) {
        type.setInstanceClass(plain.getClass());
        return constructor;
      }
    }
    throw contribution.fault(TEXT.get("ecore.class", String.valueOf(type.getName())));
  }
}

package org.kigumi.model.plugin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.registry.PluginContribution;
import org.kigumi.registry.PluginFault;
import org.kigumi.registry.PluginRegistry;

/** The Ecore packages of plug-ins, whether generated or read from an .ecore file. */
public final class PluginMetamodels {
  private static final String GENERATED = "org.eclipse.emf.ecore.generated_package";
  private static final String FROM_FILES = "org.kigumi.model.metamodels";

  /** By namespace. */
  private static final Map<String, String> PLUGINS = new HashMap<>();

  private static final List<PluginFault> FAULTS = new ArrayList<>();

  static {
    KigumiPackage.eINSTANCE.getNsURI(); // registers it where there is no OSGi
    PluginRegistry.at(GENERATED).forEach(each -> admit(each, PluginMetamodels::generated));
    PluginRegistry.at(FROM_FILES).forEach(each -> admit(each, EcoreFile::register));
  }

  private PluginMetamodels() {}

  /** Empty also for one that cannot be loaded. */
  public static Optional<EPackage> find(String namespace) {
    try {
      return Optional.ofNullable(EPackage.Registry.INSTANCE.getEPackage(namespace));
    } catch (RuntimeException | LinkageError broken) {
      return Optional.empty();
    }
  }

  /** Every class of item that can be made, Kigumi's own included. */
  public static List<EClass> classes() {
    return List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
        .sorted()
        .flatMap(namespace -> find(namespace).stream())
        .distinct()
        .flatMap(each -> each.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(
            each ->
                !each.isAbstract()
                    && each.getInstanceClass() != null
                    && Literals.ITEM.isSuperTypeOf(each))
        .toList();
  }

  public static boolean isForeign(EClass type) {
    return type.getEPackage() != KigumiPackage.eINSTANCE;
  }

  /** The plug-in that defines a class; empty for Kigumi's own, and where that is not known. */
  public static String pluginOf(EClass type) {
    return type instanceof StandIn standIn
        ? standIn.source().plugin()
        : isForeign(type) ? PLUGINS.getOrDefault(type.getEPackage().getNsURI(), "") : "";
  }

  /** Of those that could not be loaded. */
  public static List<PluginFault> faults() {
    return List.copyOf(FAULTS);
  }

  private static void admit(
      PluginContribution contribution, Function<PluginContribution, String> namespace) {
    try {
      PLUGINS.put(namespace.apply(contribution), contribution.plugin().name());
    } catch (PluginFault fault) {
      FAULTS.add(fault);
    }
  }

  /** EMF reads its own extension point only under OSGi. A package registers itself when loaded. */
  private static String generated(PluginContribution contribution) {
    if (!PluginRegistry.runInOsgi()) {
      contribution.call(
          () ->
              contribution
                  .plugin()
                  .load(contribution.attribute("class"))
                  .getField("eINSTANCE")
                  .get(null));
    }
    return contribution.attribute("uri");
  }
}

package org.kigumi.registry;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * The contributions in Eclipse's registry, or outside OSGi in every plugin.xml on the class path.
 */
public final class PluginRegistry {
  private static final String OWN_POINTS = "org.kigumi.";

  /** Read on first use. */
  private static final class OnClassPath {
    static final List<PluginContribution> ALL = ClassPathPlugin.contributions();
  }

  private PluginRegistry() {}

  public static boolean runInOsgi() {
    return RegistryFactory.getRegistry() != null;
  }

  /**
   * Kigumi's own first, and then by the plug-in's name, so that the order of installing is of no
   * account.
   */
  public static List<PluginContribution> at(String point) {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    Stream<PluginContribution> found =
        registry == null
            ? OnClassPath.ALL.stream().filter(each -> each.point().equals(point))
            : Stream.of(registry.getConfigurationElementsFor(point))
                .map(BundlePlugin::contribution);
    return found
        .sorted(
            Comparator.comparing(PluginContribution::isForeign)
                .thenComparing(each -> each.plugin().name()))
        .toList();
  }

  /** All that others have contributed to Kigumi's extension points. */
  public static List<PluginContribution> foreign() {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    Stream<String> points =
        registry == null
            ? OnClassPath.ALL.stream().map(PluginContribution::point)
            : Stream.of(registry.getExtensionPoints()).map(IExtensionPoint::getUniqueIdentifier);
    return points
        .filter(point -> point.startsWith(OWN_POINTS))
        .distinct()
        .sorted()
        .flatMap(point -> at(point).stream())
        .filter(PluginContribution::isForeign)
        .toList();
  }
}

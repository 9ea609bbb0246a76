package org.kigumi.registry;

import java.net.URL;
import java.util.Optional;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.osgi.framework.Bundle;

/** A plug-in under OSGi. */
record BundlePlugin(Bundle bundle) implements Plugin {
  static PluginContribution contribution(IConfigurationElement entry) {
    return new PluginContribution(
        new BundlePlugin(ContributorFactoryOSGi.resolve(entry.getContributor())), entry);
  }

  @Override
  public String name() {
    return String.valueOf(bundle.getSymbolicName());
  }

  @Override
  public String version() {
    return bundle.getVersion().toString();
  }

  @Override
  public Optional<URL> find(String path) {
    return Optional.ofNullable(bundle.getEntry(path));
  }

  @Override
  public Class<?> load(String className) throws ClassNotFoundException {
    return bundle.loadClass(className);
  }
}

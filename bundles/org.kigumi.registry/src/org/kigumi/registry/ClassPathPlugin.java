package org.kigumi.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * A plug-in with no OSGi around it, as under Spark or in a plain test.
 *
 * @param root the address of its folder or jar, to which a path can be added
 */
record ClassPathPlugin(String name, String version, String root) implements Plugin {
  private static final String DECLARATIONS = "plugin.xml";
  private static final ClassLoader LOADER = ClassPathPlugin.class.getClassLoader();

  static List<PluginContribution> contributions() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    List<PluginContribution> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    try {
      for (URL declarations : Collections.list(LOADER.getResources(DECLARATIONS))) {
        Plugin plugin = of(declarations);
        if (names.add(plugin.name())) { // a class path may hold one twice
          IContributor contributor = ContributorFactorySimple.createContributor(plugin.name());
          try (InputStream in = declarations.openStream()) {
            registry.addContribution(in, contributor, false, null, null, null);
          }
          Stream.of(registry.getExtensions(contributor))
              .flatMap(extension -> Stream.of(extension.getConfigurationElements()))
              .forEach(entry -> all.add(new PluginContribution(plugin, entry)));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return List.copyOf(all);
  }

  @Override
  public Optional<URL> find(String path) {
    try {
      return Collections.list(LOADER.getResources(path)).stream()
          .filter(found -> found.toString().startsWith(root))
          .findFirst();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public Class<?> load(String className) throws ClassNotFoundException {
    return LOADER.loadClass(className);
  }

  /** One that is no bundle goes by the name of its file. */
  private static Plugin of(URL declarations) throws IOException {
    String address = declarations.toString();
    String root = address.substring(0, address.length() - DECLARATIONS.length());
    Plugin plain = new ClassPathPlugin(root.replaceFirst(".*/([^/!]+)!?/$", "$1"), "", root);
    Optional<URL> manifest = plain.find(JarFile.MANIFEST_NAME);
    if (manifest.isEmpty()) {
      return plain;
    }
    try (InputStream in = manifest.get().openStream()) {
      java.util.jar.Attributes headers = new Manifest(in).getMainAttributes();
      return new ClassPathPlugin(
          Objects.toString(headers.getValue("Bundle-SymbolicName"), plain.name())
              .split(";")[0]
              .strip(),
          Objects.toString(headers.getValue("Bundle-Version"), ""),
          root);
    }
  }
}

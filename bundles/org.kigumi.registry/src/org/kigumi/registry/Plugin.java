package org.kigumi.registry;

import java.net.URL;
import java.util.Optional;

/** A bundle, or a jar on the class path. */
public interface Plugin {
  /** Its symbolic name. */
  String name();

  /** Empty where it has none. */
  String version();

  /** A file within it. */
  Optional<URL> find(String path);

  Class<?> load(String className) throws ClassNotFoundException;
}

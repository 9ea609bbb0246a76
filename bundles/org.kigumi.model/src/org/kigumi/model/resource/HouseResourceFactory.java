package org.kigumi.model.resource;

import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.model.KigumiPackage;

/** Makes resources that load and save .kigumi files. In OSGi it is registered already. */
public final class HouseResourceFactory implements Resource.Factory {
  public static final String CONTENT_TYPE = "org.kigumi.model.house";

  /** For every resource set of a program on a plain class path. */
  public static void register() {
    Objects.requireNonNull(KigumiPackage.eINSTANCE); // which registers itself
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put("kigumi", new HouseResourceFactory());
    Resource.Factory.Registry.INSTANCE
        .getContentTypeToFactoryMap()
        .put(CONTENT_TYPE, new HouseResourceFactory());
  }

  @Override
  @NonNullByDefault({})
  public Resource createResource(URI uri) {
    return new HouseResource(uri);
  }
}

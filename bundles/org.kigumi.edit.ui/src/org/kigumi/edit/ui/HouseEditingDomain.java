package org.kigumi.edit.ui;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.kigumi.model.resource.HouseResourceFactory;
import org.kigumi.ui.OpenHouse;

/** The open house in a resource set, as EMF's tools expect it. */
final class HouseEditingDomain extends AdapterFactoryEditingDomain {
  HouseEditingDomain(OpenHouse open, UndoHistory history) {
    super(
        new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE),
        new HouseCommandStack(open, history.stack()));
    org.eclipse.emf.ecore.resource.Resource resource =
        new HouseResourceFactory().createResource(uriOf(open));
    getResourceSet().getResources().add(resource);
    resource.getContents().add(open.house());
    open.addListener(
        aspect -> {
          if (aspect == OpenHouse.Aspect.FILE) {
            resource.setURI(uriOf(open));
          }
        });
  }

  /** One with no file of its own has an address that nothing can be saved to. */
  private static URI uriOf(OpenHouse open) {
    return open.source()
        .file()
        .map(file -> URI.createFileURI(file.toString()))
        .orElse(URI.createURI("untitled:/house.kigumi"));
  }
}

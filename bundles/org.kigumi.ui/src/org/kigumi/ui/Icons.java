package org.kigumi.ui;

import java.net.URL;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.tool.ToolDefinition;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.model.provider.IconItemProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The icons, which are SVG so that they are sharp at any scale. */
public final class Icons {
  private Icons() {}

  /** A plain one if there is none of that name. */
  public static ImageDescriptor descriptor(String name) {
    Bundle bundle = FrameworkUtil.getBundle(Icons.class);
    URL own = bundle.getEntry("icons/" + name + ".svg");
    if (name.startsWith(ToolDefinition.PLUGIN)) {
      Optional<URL> given =
          EditContext.TYPES.classes().stream()
              .filter(type -> ToolDefinition.idOf(type).equals(name))
              .flatMap(type -> EditContext.TYPES.iconOf(type).stream())
              .findFirst();
      own = given.isPresent() ? given.get() : null;
    }
    return ImageDescriptor.createFromURL(own == null ? bundle.getEntry("icons/plugin.svg") : own);
  }

  /** Shared, and not to be disposed. */
  public static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "org.kigumi." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(name));
    }
    return registry.get(key);
  }

  public static Image of(EObject object) {
    return image(
        PluginMetamodels.isForeign(object.eClass())
            ? ToolDefinition.idOf(object.eClass())
            : IconItemProvider.iconOf(object));
  }
}

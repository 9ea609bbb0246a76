package org.kigumi.model.provider;

import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.jdt.annotation.NonNull;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Member;
import org.kigumi.model.Shock;
import org.kigumi.model.Specification;
import org.kigumi.model.geometry.Positions;
import org.kigumi.model.plugin.PluginMetamodels;

/**
 * The root of the generated providers, which gives each object the icon that it has in the
 * workbench.
 */
public class IconItemProvider extends ItemProviderAdapter {
  /** Of the classes that go by the icon of a tool. */
  private static final Map<String, String> NAMES =
      Map.of(
          "Wall",
          "outerWall",
          "Opening",
          "window",
          "Roof",
          "gableRoof",
          "FloorArea",
          "area",
          "PointWeight",
          "weight",
          "GridLineX",
          "gridX",
          "GridLineY",
          "gridY",
          "ShakeCase",
          "shake",
          "PushCase",
          "push");

  protected IconItemProvider(AdapterFactory factory) {
    super(factory);
  }

  /** The name of its icon. */
  public static @NonNull String iconOf(@NonNull EObject object) {
    return switch (object) {
      case Member member -> Positions.isUpright(member) ? "column" : "beam";
      case Specification entry -> "catalogue";
      case Shock shock -> "shake";
      case EObject part when !(part instanceof Item || part instanceof House) -> "properties";
      default ->
          NAMES.getOrDefault(
              object.eClass().getName(), object.eClass().getName().toLowerCase(Locale.ROOT));
    };
  }

  @Override
  public Object getImage(Object object) {
    EObject shown = (EObject) object;
    return KigumiEditPlugin.INSTANCE.getImage(
        PluginMetamodels.isForeign(shown.eClass()) ? "plugin" : iconOf(shown));
  }
}

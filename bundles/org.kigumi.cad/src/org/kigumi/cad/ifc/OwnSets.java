package org.kigumi.cad.ifc;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.plugin.PluginMetamodels;

/**
 * The names by which Kigumi finds again what it wrote into an IFC file. They are released, and
 * never change.
 */
public final class OwnSets {
  /** Of the building: the house's file, less its elements, in numbered parts. */
  public static final String HOUSE = "Kigumi_House";

  public static final String PART = "Definitions";

  /** Beside those: the first element of a plug-in that the file could not hold. */
  public static final String LEFT_OUT = "LeftOut";

  /** Of a product: its class, and its attributes and catalogue ids as a .kigumi file has them. */
  public static final String ELEMENT = "Kigumi_Element";

  public static final String CLASS = "class";

  public static final String PLUGIN = "plug-in";

  /** The representation that holds an element's points. */
  public static final String POINTS = "Reference";

  private OwnSets() {}

  /** A plug-in's goes with its namespace. */
  public static String nameOf(EClass type) {
    return (type.getEPackage() == KigumiPackage.eINSTANCE
            ? ""
            : type.getEPackage().getNsURI() + "#")
        + type.getName();
  }

  static Optional<EClass> classNamed(String name) {
    int mark = name.lastIndexOf('#');
    Optional<EPackage> owner =
        mark < 0
            ? Optional.of(KigumiPackage.eINSTANCE)
            : PluginMetamodels.find(name.substring(0, mark));
    return owner.isPresent()
            && owner.get().getEClassifier(name.substring(mark + 1)) instanceof EClass type
            && !type.isAbstract()
            && KigumiPackage.Literals.ELEMENT.isSuperTypeOf(type)
        ? Optional.of(type)
        : Optional.empty();
  }
}

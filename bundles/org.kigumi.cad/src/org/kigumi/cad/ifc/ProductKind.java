package org.kigumi.cad.ifc;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.survey.CadElement;

/** The classes of product, by what is made of them. */
enum ProductKind {
  MEMBER(
      "Column", "Beam", "Member", "ColumnStandardCase", "BeamStandardCase", "MemberStandardCase"),
  WALL("Wall", "WallStandardCase", "WallElementedCase"),
  SLAB("Slab", "Roof", "SlabStandardCase", "SlabElementedCase"),
  PLATE("Plate", "PlateStandardCase"),
  FILLING("Door", "Window", "DoorStandardCase", "WindowStandardCase"),
  OPENING("OpeningElement", "OpeningStandardCase"),
  HARDWARE("DiscreteAccessory", "MechanicalFastener", "Fastener"),
  PROXY("BuildingElementProxy"),
  PART("BuildingElementPart"),
  SPACE("Project", "Site", "Building", "BuildingStorey", "Space", "ElementAssembly"),
  OTHER(
      "Annotation",
      "Footing",
      "Stair",
      "StairFlight",
      "Railing",
      "Covering",
      "Chimney",
      "CurtainWall",
      "FurnishingElement",
      "VirtualElement",
      "Ramp",
      "Pile",
      "Grid");

  private static final Map<String, ProductKind> BY_TYPE = new HashMap<>();
  private static final Map<String, String> SPELLINGS = new HashMap<>();

  static {
    for (ProductKind product : values()) {
      for (String name : product.classes) {
        BY_TYPE.put("IFC" + name.toUpperCase(Locale.ROOT), product);
        SPELLINGS.put("IFC" + name.toUpperCase(Locale.ROOT), "Ifc" + name);
      }
    }
  }

  private final List<String> classes;

  ProductKind(String... classes) {
    this.classes = List.of(classes);
  }

  static ProductKind of(StepEntity entity) {
    return BY_TYPE.getOrDefault(entity.type(), OTHER);
  }

  /** A pattern for every type that is named here. */
  static String known() {
    return String.join("|", BY_TYPE.keySet());
  }

  static CadElement sourceOf(StepEntity entity) {
    return new CadElement(
        SPELLINGS.getOrDefault(entity.type(), entity.type()),
        "#" + entity.id(),
        entity.text(0),
        entity.text(2));
  }
}

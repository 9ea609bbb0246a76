package org.kigumi.cad.mapping;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage.Literals;

/** What a house gets where its file says nothing, or nothing that a rule knows. */
public enum DefaultSpecification {
  TIMBER(Literals.MEMBER__TIMBER),
  COLUMN_JOINT(Literals.MEMBER__START_JOINT),
  BEAM_JOINT(Literals.MEMBER__START_JOINT),
  LINTEL_JOINT(Literals.MEMBER__START_JOINT),
  NUKI_JOINT(Literals.MEMBER__START_JOINT),
  THROUGH_NUKI(Literals.INNER_JOINT__JOINT),
  SPLICE(Literals.MEMBER__START_JOINT),
  WALL(Literals.WALL__CURVE),
  FLOOR(Literals.FLOOR__CURVE),
  ROOF_PLANE(Literals.ROOF__CURVE),
  ROOFING(Literals.ROOF__FINISH),
  OUTER_WALLS(Literals.WALL__FINISH),
  INNER_WALLS(Literals.FLOOR_AREA__FINISH),
  FLOOR_LOAD(Literals.FLOOR_AREA__FINISH);

  private final EReference use;

  DefaultSpecification(EReference use) {
    this.use = use;
  }

  public static Optional<DefaultSpecification> withId(String id) {
    return Arrays.stream(values())
        .filter(usual -> usual.id().equals(MappingRule.plain(id)))
        .findFirst();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return Messages.of(DefaultSpecification.class).get("usual." + id());
  }

  /** A reference that takes the same entries. */
  public EReference use() {
    return use;
  }
}

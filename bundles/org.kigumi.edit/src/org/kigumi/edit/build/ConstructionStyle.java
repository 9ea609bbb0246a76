package org.kigumi.edit.build;

import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Timber;

/** A way of building, by the timbers that it uses where a house has none to go by. */
public enum ConstructionStyle {
  MODERN(0),
  TRADITIONAL(0.4),
  TEMPLE(0.5);

  private final double sillRise;

  ConstructionStyle(double sillRise) {
    this.sillRise = sillRise;
  }

  public static ConstructionStyle of(House house) {
    return house.getBase() == Footing.SLIDING ? TRADITIONAL : MODERN;
  }

  /** How far above the stones the lowest ties (足固め) are, in m; zero for a sill on a foundation. */
  double sillRise() {
    return sillRise;
  }

  Member member(Role role) {
    Member member =
        switch (this) {
          case MODERN -> modern(role);
          case TRADITIONAL -> traditional(role);
          case TEMPLE -> temple(role);
        };
    member.setRole(role);
    return member;
  }

  private static Member modern(Role role) {
    return switch (role) {
      case COLUMN, POST, STRUT, BRACKET -> timber("sugi", 105, 105, "screw-plate");
      case THROUGH_COLUMN -> timber("sugi", 120, 120, "screw-plate");
      case SILL -> timber("douglas-fir", 105, 105, "strap-bolt");
      case BEAM, RAINBOW_BEAM -> timber("douglas-fir", 105, 240, "strap-bolt");
      case PURLIN, RAFTER -> timber("douglas-fir", 105, 150, "strap-bolt");
      case LINTEL -> timber("sugi", 105, 45, "nailed-tenon");
      case NUKI -> timber("sugi", 30, 120, "nuki-1");
    };
  }

  private static Member traditional(Role role) {
    return switch (role) {
      case COLUMN, POST, STRUT, BRACKET -> timber("traditional-column", 150, 150, "pegged-tenon");
      case THROUGH_COLUMN -> timber("traditional-column", 165, 165, "pegged-tenon");
      case SILL, PURLIN, RAFTER -> timber("traditional-beam", 120, 180, "pegged-tenon");
      case BEAM, RAINBOW_BEAM -> timber("traditional-beam", 120, 240, "pegged-tenon");
      case LINTEL, NUKI -> modern(role);
    };
  }

  private static Member temple(Role role) {
    return switch (role) {
      case COLUMN, THROUGH_COLUMN, POST, STRUT, BRACKET -> timber("hiba", 210, 210, "pegged-tenon");
      case SILL, PURLIN, RAFTER -> timber("hiba", 150, 210, "pegged-tenon");
      case BEAM -> timber("hiba", 180, 300, "pegged-tenon");
      case RAINBOW_BEAM -> timber("hiba", 150, 300, "rainbow-beam");
      case LINTEL, NUKI -> timber("hiba", 60, 180, "nuki-1");
    };
  }

  private static Member timber(String species, int widthMm, int depthMm, String joint) {
    Member member = KigumiFactory.eINSTANCE.createMember();
    member.setTimber(SpecificationLibrary.builtIn(Timber.class, species));
    member.setWidth(widthMm / 1000.0);
    member.setDepth(depthMm / 1000.0);
    member.setStartJoint(SpecificationLibrary.builtIn(Joint.class, joint));
    member.setEndJoint(member.getStartJoint());
    return member;
  }
}

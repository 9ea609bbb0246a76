package org.kigumi.cad.mapping;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.io.Messages;
import org.kigumi.model.Role;
import org.kigumi.model.check.MetamodelLabels;

/** The targets of a rule for roles, besides the roles of members. */
public final class RoleTarget {
  public static final String BRACE = "brace";
  public static final String STUD = "stud";
  public static final String JOIST = "joist";

  private RoleTarget() {}

  public static List<String> all() {
    return Stream.concat(Role.VALUES.stream().map(Role::getLiteral), Stream.of(BRACE, STUD, JOIST))
        .toList();
  }

  public static String label(String purpose) {
    Role role = Role.get(purpose);
    return role == null
        ? Messages.of(RoleTarget.class).getOr("purpose." + purpose, purpose)
        : MetamodelLabels.of(role);
  }
}

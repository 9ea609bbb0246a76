package org.example.brace;

import java.util.OptionalDouble;
import org.kigumi.model.impl.SpanImpl;

/** The objects of the class in brace.ecore. EMF holds their values, in SI. */
public final class CentringBrace extends SpanImpl {
  FlagLaw newLaw() {
    return new FlagLaw(
        getStrengthFactor() * number("stiffness"),
        getStrengthFactor() * number("activation"),
        number("hardening"),
        number("dissipation"),
        number("stroke"));
  }

  OptionalDouble multiplier() {
    return eIsSet(eClass().getEStructuralFeature("multiplier"))
        ? OptionalDouble.of(number("multiplier"))
        : OptionalDouble.empty();
  }

  double number(String feature) {
    return (double) eGet(eClass().getEStructuralFeature(feature));
  }
}

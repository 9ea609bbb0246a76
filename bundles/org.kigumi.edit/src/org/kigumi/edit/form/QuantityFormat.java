package org.kigumi.edit.form;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.MetamodelLabels;

/**
 * Reads and writes quantities as they are typed: in the trade's units, full-width or as a fraction.
 */
final class QuantityFormat {
  private static final Messages TEXT = Messages.of(QuantityFormat.class);

  private QuantityFormat() {}

  /** In SI. The unit may follow the number. */
  static double parse(String text, EAttribute like) throws InputException {
    String unit = MetamodelLabels.unitOf(like);
    String bare = TextFile.narrow(text).strip();
    bare = bare.endsWith(unit) ? bare.substring(0, bare.length() - unit.length()) : bare;
    OptionalDouble number = NumberStyle.DECIMAL_POINT.parseRatio(bare);
    if (number.isEmpty() || Math.abs(number.getAsDouble()) > 1e12) {
      throw unit.isEmpty()
          ? TEXT.refusal("notNumber", TextFile.excerpt(text))
          : TEXT.refusal("notQuantity", TextFile.excerpt(text), unit);
    }
    return ((Number)
            EcoreUtil.createFromString(quantityOf(like), Double.toString(number.getAsDouble())))
        .doubleValue();
  }

  static String format(double si, EAttribute like) {
    return EcoreUtil.convertToString(quantityOf(like), si);
  }

  /** The text that all have, if they have one. */
  static Optional<String> common(Stream<String> texts) {
    List<String> distinct = texts.distinct().limit(2).toList();
    return distinct.size() == 1 ? Optional.of(distinct.getFirst()) : Optional.empty();
  }

  private static EDataType quantityOf(EAttribute attribute) {
    return attribute.getEAttributeType().getEPackage() == KigumiPackage.eINSTANCE
        ? attribute.getEAttributeType()
        : Literals.RATIO;
  }
}

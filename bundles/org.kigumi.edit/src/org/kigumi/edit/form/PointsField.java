package org.kigumi.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Curve;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;

/** The corners of a curve, one a line, as typed or pasted from a spreadsheet. */
record PointsField(Curve curve) implements FormField {
  private static final Messages TEXT = Messages.of(PointsField.class);

  @Override
  public String label() {
    return TEXT.get("points");
  }

  @Override
  public Kind kind() {
    return Kind.LINES;
  }

  @Override
  public Optional<String> text() {
    return Optional.of(
        curve.getPoints().stream()
            .map(
                point ->
                    QuantityFormat.format(point.getDeformation(), Literals.CURVE_POINT__DEFORMATION)
                        + "  "
                        + QuantityFormat.format(point.getForce(), Literals.CURVE_POINT__FORCE))
            .collect(Collectors.joining("\n")));
  }

  /** The origin is every curve's start, and may be given or left out. */
  @Override
  public void set(String text, EditContext context) throws InputException {
    List<CurvePoint> points = new ArrayList<>();
    for (String line :
        TextFile.narrow(text).lines().map(String::strip).filter(each -> !each.isEmpty()).toList()) {
      String[] cells = line.split("\\s*[;、]\\s*|\\s*,?\\s+|,");
      // "1,200" could as well be one number.
      if (cells.length != 2 || line.matches("\\d{1,3},\\d{3}")) {
        throw TEXT.refusal("points.pair", TextFile.excerpt(line));
      }
      CurvePoint point = KigumiFactory.eINSTANCE.createCurvePoint();
      point.setDeformation(QuantityFormat.parse(cells[0], Literals.CURVE_POINT__DEFORMATION));
      point.setForce(QuantityFormat.parse(cells[1], Literals.CURVE_POINT__FORCE));
      if (!points.isEmpty() || point.getDeformation() != 0 || point.getForce() != 0) {
        points.add(point);
      }
    }
    curve.getPoints().clear();
    curve.getPoints().addAll(points);
  }
}

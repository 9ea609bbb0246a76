package org.kigumi.edit.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Position;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.solver.Vec3;

/**
 * One coordinate of one point of some elements.
 *
 * @param point counts an element's points from zero
 * @param axis X, Y or Z as a unit vector
 */
record CoordinateField(List<Element> elements, int point, Vec3 axis, String label)
    implements FormField {
  @Override
  public String unit() {
    return MetamodelLabels.unitOf(Literals.POSITION__DX);
  }

  @Override
  public Optional<String> text() {
    return QuantityFormat.common(
        positions()
            .map(
                position ->
                    QuantityFormat.format(
                        Numbers.rounded(Geometry.point(position).dot(axis), 7),
                        Literals.POSITION__DX)));
  }

  @Override
  public void set(String text, EditContext context) throws InputException {
    double value = QuantityFormat.parse(text, Literals.POSITION__DX);
    Map<Position, Vec3> targets = new LinkedHashMap<>();
    positions()
        .forEach(
            position -> {
              Vec3 now = Geometry.point(position);
              targets.put(position, now.plus(axis.times(value - now.dot(axis))));
            });
    MoveOperation.apply(context, targets);
  }

  private Stream<Position> positions() {
    return elements.stream().map(element -> ElementPoints.positionsOf(element).get(point));
  }
}

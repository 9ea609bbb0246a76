package org.kigumi.cad.ifc.shape;

import java.util.HashMap;
import java.util.Map;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.geometry.AffineMap;
import org.kigumi.io.Messages;
import org.kigumi.solver.Vec3;

/** Points, directions and placements, in the file's own unit. */
final class PlacementReader {
  private static final Messages TEXT = Messages.of(PlacementReader.class);

  private final Map<Long, AffineMap> known = new HashMap<>();
  private final ReferencePath trail = new ReferencePath();

  /** From a product's own coordinates to the world's. */
  AffineMap of(StepEntity product) {
    return product.optional(5).map(this::nested).orElse(AffineMap.NONE);
  }

  /** Of a point or direction, in two or three dimensions. */
  static Vec3 vector(StepEntity entity) {
    return vector(entity, entity.value(0));
  }

  static Vec3 vector(StepEntity owner, Object list) {
    double[] parts = owner.numbers(list);
    if (parts.length < 2 || parts.length > 3) {
      throw owner.malformed();
    }
    return new Vec3(parts[0], parts[1], parts.length > 2 ? parts[2] : 0);
  }

  /** Of the axis placement, in two or three dimensions, that an attribute may hold. */
  static AffineMap axes(StepEntity owner, int place) {
    return owner
        .optional(place)
        .map(
            axes ->
                axes.type().endsWith("2D")
                    ? AffineMap.of(vector(axes.entity(0)), Vec3.Z, direction(axes, 1, Vec3.X))
                    : AffineMap.of(
                        vector(axes.entity(0)),
                        direction(axes, 1, Vec3.Z),
                        direction(axes, 2, Vec3.X)))
        .orElse(AffineMap.NONE);
  }

  /** Of a Cartesian transformation operator, which may mirror and stretch. */
  static AffineMap operator(StepEntity operator) {
    boolean solid = operator.type().contains("3D");
    Vec3 second = direction(operator, 1, solid ? Vec3.Y : Vec3.ZERO);
    Vec3 third = solid ? direction(operator, 4, Vec3.Z) : Vec3.Z;
    AffineMap frame =
        AffineMap.of(
            vector(operator.entity(2)),
            third,
            direction(operator, 0, solid || !operator.has(1) ? Vec3.X : second.cross(third)));
    double scale = operator.number(3, 1);
    double mirror = second.dot(frame.y()) < -1e-9 ? -1 : 1;
    return frame.scaled(
        scale,
        mirror * operator.number(solid ? 5 : 4, scale),
        solid ? operator.number(6, scale) : scale);
  }

  private static Vec3 direction(StepEntity owner, int place, Vec3 ifUnset) {
    return owner.optional(place).map(PlacementReader::vector).orElse(ifUnset);
  }

  private AffineMap nested(StepEntity placement) {
    if (!placement.type().equals("IFCLOCALPLACEMENT")) {
      throw StepFault.local(TEXT.get("unsupported", placement.type()));
    }
    if (!known.containsKey(placement.id())) {
      AffineMap found =
          trail
              .through(
                  placement, () -> placement.optional(0).map(this::nested).orElse(AffineMap.NONE))
              .after(axes(placement, 1));
      known.put(placement.id(), found);
    }
    return known.get(placement.id());
  }
}

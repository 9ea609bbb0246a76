package org.kigumi.cad.ifc.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * One plane of the top of a slab or roof.
 *
 * @param top its highest point across its plane
 */
public record DeckFit(PlaneRegion plan, Vec3 top, Vec3 normal) {
  /** Faces steeper than this cosine are edges. */
  private static final double STEEPEST = 0.25;

  /** So are those with less than this share of the area in plan. */
  private static final double LEAST_SHARE = 0.04;

  public static List<DeckFit> of(SolidBody body) {
    List<Vec3> facings =
        body.facings().stream().filter(area -> area.unit().z() > STEEPEST).toList();
    double whole = facings.stream().mapToDouble(Vec3::z).sum();
    List<DeckFit> planes = new ArrayList<>();
    for (Vec3 normal :
        facings.stream().filter(area -> area.z() > LEAST_SHARE * whole).map(Vec3::unit).toList()) {
      List<PlaneFace> faces =
          body.faces().stream()
              .filter(face -> Math.abs(face.areaVector().unit().dot(normal)) > 0.9999)
              .toList();
      for (PlaneRegion part :
          PlaneRegion.union(faces.stream().map(face -> face.shadow(AffineMap.NONE)).toList())
              .parts()) {
        PlaneRegion near = part.grown(Positions.TOLERANCE);
        faces.stream()
            .map(face -> face.outline().getFirst())
            .filter(near::holds)
            .max(Comparator.comparingDouble(normal::dot))
            .ifPresent(top -> planes.add(new DeckFit(part, top, normal)));
      }
    }
    return planes;
  }

  /** Whether it is a board that stands, and not one that lies. */
  public static boolean isUpright(SolidBody body) {
    return body.facings().stream()
        .findFirst()
        .filter(area -> area.unit().z() <= STEEPEST)
        .isPresent();
  }
}

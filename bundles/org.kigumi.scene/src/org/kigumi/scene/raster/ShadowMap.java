package org.kigumi.scene.raster;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.Shading;

/** What the sun sees. */
final class ShadowMap {
  private static final int SIZE = Shading.SHADOW_SIZE;

  private final DepthBuffer seen = new DepthBuffer(SIZE, SIZE);
  private Matrix4d toTexels = new Matrix4d();

  void cast(SceneFrame still) {
    toTexels =
        new Matrix4d()
            .scaling(SIZE / 2.0, SIZE / 2.0, -1)
            .translate(1, 1, 0)
            .mul(Shading.sunMatrix(still.scene()));
    float[] projected = new float[12 * still.count()];
    Vector3d point = new Vector3d();
    for (int at = 0; at < projected.length; at += 3) {
      toTexels.transformPosition(
          point.set(still.corners()[at], still.corners()[at + 1], still.corners()[at + 2]));
      projected[at] = (float) point.x;
      projected[at + 1] = (float) point.y;
      projected[at + 2] = (float) point.z;
    }
    seen.draw(projected, still.count());
  }

  /** From 0 in shadow to 1, soft over one texel. */
  double sunlit(double x, double y, double z) {
    Matrix4d m = toTexels;
    double column = m.m00() * x + m.m10() * y + m.m20() * z + m.m30() - 0.5;
    double row = m.m01() * x + m.m11() * y + m.m21() * z + m.m31() - 0.5;
    if (!(column >= 0 && row >= 0 && column < SIZE - 1 && row < SIZE - 1)) {
      return 1;
    }
    double near = m.m02() * x + m.m12() * y + m.m22() * z + m.m32();
    int at = (int) row * SIZE + (int) column;
    double across = column - (int) column;
    double down = row - (int) row;
    return (1 - down) * ((1 - across) * lit(at, near) + across * lit(at + 1, near))
        + down * ((1 - across) * lit(at + SIZE, near) + across * lit(at + SIZE + 1, near));
  }

  private int lit(int texel, double near) {
    return near >= seen.nearness[texel] ? 1 : 0;
  }
}

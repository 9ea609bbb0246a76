package org.kigumi.edit.ui.board;

import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;

/**
 * Turns a sheet's metres into pixels. Figures are laid out by it afresh at each zoom, so lines keep
 * their width and text stays sharp, in every version of Draw2d.
 *
 * @param scale pixels to the metre
 * @param corner the point at the top left
 */
public record PlanTransform(double scale, PlanePoint corner) {
  private static final double LEAST_SCALE = 1;
  private static final double MOST_SCALE = 1200;

  /** Window systems overflow somewhat beyond this many pixels. */
  private static final int FARTHEST = 1 << 20;

  public static PlanTransform fitting(BoundingBox extent, int width, int height) {
    double scale =
        Math.clamp(
            0.97
                * Math.min(
                    width / Math.max(1, extent.width()), height / Math.max(1, extent.height())),
            LEAST_SCALE,
            MOST_SCALE);
    return centred(scale, extent.centre(), width, height);
  }

  static PlanTransform centred(double scale, PlanePoint centre, int width, int height) {
    return new PlanTransform(scale, centre.plus(-width / 2.0 / scale, height / 2.0 / scale));
  }

  public int column(PlanePoint point) {
    return Math.clamp(Math.round((point.x() - corner.x()) * scale), -FARTHEST, FARTHEST);
  }

  public int row(PlanePoint point) {
    return Math.clamp(Math.round((corner.y() - point.y()) * scale), -FARTHEST, FARTHEST);
  }

  public PlanePoint point(int column, int row) {
    return corner.plus(column / scale, -row / scale);
  }

  /** Keeps one point where it is. */
  PlanTransform zoomed(double factor, PlanePoint about) {
    double next = Math.clamp(scale * factor, LEAST_SCALE, MOST_SCALE);
    return new PlanTransform(next, about.plus(corner.minus(about).times(scale / next)));
  }

  public PlanTransform panned(int columns, int rows) {
    return new PlanTransform(scale, corner.plus(-columns / scale, rows / scale));
  }

  /** Shows everything as if it had moved. */
  PlanTransform shifted(PlanePoint by) {
    return new PlanTransform(scale, corner.minus(by));
  }
}

package org.kigumi.lab;

import org.kigumi.joints.curve.ElastoPlastic;
import org.kigumi.joints.curve.JapaneseRule;
import org.kigumi.joints.curve.SeriesStatistics;

/** What was tested, which decides the units, the limits and the entry. */
enum TestKind {
  WALL(CurveUnits.DRIFT),
  /** A wall whose entry works one way only. */
  BRACE(CurveUnits.DRIFT),
  /** In tension. */
  JOINT(CurveUnits.SLIP),
  MOMENT(CurveUnits.ROTATION);

  static final LabParameter PARAMETER = LabParameter.choice("curve.kind", values()).usually("wall");

  final CurveUnits axes;

  TestKind(CurveUnits axes) {
    this.axes = axes;
  }

  boolean isPanel() {
    return axes == CurveUnits.DRIFT;
  }

  boolean isOneSided() {
    return this == BRACE || this == JOINT;
  }

  /** The last deformation that the Japanese rule counts. */
  double limit() {
    return this == JOINT ? JapaneseRule.LAST_SLIP : ElastoPlastic.LAST_ANGLE;
  }

  /** No test goes further, in m or rad. */
  double furthest() {
    return this == JOINT ? 0.3 : 0.6;
  }

  /** Practice takes 3 walls and their 50 % limit, or 6 joints and their 95 % limit. */
  int usualCount() {
    return isPanel() ? 3 : 6;
  }

  SeriesStatistics.Share ratedShare() {
    return isPanel() ? SeriesStatistics.Share.HALF : SeriesStatistics.Share.NINETEEN_IN_TWENTY;
  }
}

package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.RotationSpring;
import org.kigumi.motion.Motion;

/** Two portal frames along X with pinned feet, so stiff that only the four knees deform. */
public final class Portal {
  public static final double DAMPED_AT = 2;

  // In m, N and m/s².
  private static final double HEIGHT = 3;
  private static final double WEIGHT = 25e3;
  private static final double GRAVITY = 9.80665;

  private static final double DAMPING_RATIO = 0.02;
  private static final double STEP = 2e-5;

  private Portal() {}

  public static House house(Joint knee) throws Exception {
    StringBuilder table =
        new StringBuilder(
            "kigumi-house,1\nlevel,1F,0,10\nlevel,RF,3000,25\ntimber,stiff,300,900,1\nfloor,F,0,0,3000,4000,2000,3000,plywood-floor\n"
                + HouseFiles.tableRow(knee));
    for (int y : new int[] {0, 2000}) {
      table.append(
          "member,L%d,0,%1$d,0,0,%1$d,3000,300,300,stiff\nmember,R%1$d,4000,%1$d,0,4000,%1$d,3000,300,300,stiff\n"
              .formatted(y));
      table.append(
          "member,B%d,0,%1$d,3000,4000,%1$d,3000,300,300,stiff,%s,%2$s\n"
              .formatted(y, knee.getId()));
      table.append("member,T%d,%d,0,3000,%2$d,2000,3000,300,300,stiff\n".formatted(y, 2 * y));
    }
    return Runs.parse(table.toString());
  }

  /**
   * The least and greatest drift in mm of one mass on the same knees, which must yield but stay
   * short of their peak.
   */
  public static double[] extremes(RotationSpring knee, Motion motion) {
    double beta = DAMPING_RATIO / (Math.PI * DAMPED_AT);
    double[] extremes = new double[2];
    double[] crushed = new double[2];
    double drift = 0;
    double velocity = 0;
    double friction = 0;
    double moment = 0;
    for (double time = 0; time < motion.duration(); time += STEP) {
      drift += velocity * STEP;
      double angle = drift / HEIGHT;
      assertTrue(Math.abs(angle) < knee.getPlay() + knee.getTheta2());
      double pressed = Math.max(0, Math.abs(angle) - knee.getPlay());
      int side = angle > 0 ? 1 : 0;
      crushed[side] =
          Math.max(crushed[side], (pressed - knee.getTheta1()) * (1 - knee.getR2() / knee.getR1()));
      friction =
          Math.clamp(
              friction + 2 * knee.getR1() * velocity * STEP / HEIGHT,
              -knee.getGrip() - 1e-9,
              knee.getGrip());
      double before = moment;
      moment = friction + knee.getR1() * Math.copySign(Math.max(0, pressed - crushed[side]), angle);
      double shear = 4 * (moment + beta * (moment - before) / STEP) / HEIGHT - WEIGHT * angle;
      velocity -= (shear * GRAVITY / WEIGHT + motion.acceleration(0, time)) * STEP;
      extremes[0] = Math.min(extremes[0], 1000 * drift);
      extremes[1] = Math.max(extremes[1], 1000 * drift);
    }
    assertTrue(crushed[0] + crushed[1] > 0);
    return extremes;
  }
}

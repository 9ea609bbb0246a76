import java.util.List;
import org.kigumi.analysis.request.ShakeRequest;
import org.kigumi.analysis.service.AnalysisService;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.house.HouseBuilder;
import org.kigumi.result.ShakeResult;
import org.kigumi.solver.Vec3;

/** Builds a hut of 3.64 m square, shakes it with the very rare earthquake, and prints its drift. */
public final class ShakeAHut {
  private static final double SIDE = 3.64;
  private static final double BAY = 0.91;
  private static final Vec3 UP = new Vec3(0, 0, 2.73);

  private ShakeAHut() {}

  public static void main(String[] arguments) throws InputException {
    HouseBuilder hut = new HouseBuilder("Hut");
    hut.level("1F", 0, 10e3);
    hut.level("RF", UP.z(), 25e3);
    List<Vec3> corners =
        List.of(Vec3.ZERO, new Vec3(SIDE, 0, 0), new Vec3(SIDE, SIDE, 0), new Vec3(0, SIDE, 0));
    for (int side = 0; side < 4; side++) {
      Vec3 start = corners.get(side);
      Vec3 end = corners.get((side + 1) % 4);
      Vec3 bay = end.minus(start).unit().times(BAY);
      hut.member(start, end, 0.105, 0.105, "sugi", "");
      hut.member(start.plus(UP), end.plus(UP), 0.105, 0.18, "douglas-fir", "");
      for (Vec3 foot : List.of(start, start.plus(bay), end.minus(bay))) {
        hut.member(foot, foot.plus(UP), 0.105, 0.105, "sugi", "hold-down-15");
      }
      hut.wall(start, start.plus(bay).plus(UP), "plywood");
      hut.wall(end, end.minus(bay).plus(UP), "plywood");
    }
    hut.floor(UP, corners.get(2).plus(UP), "plywood-floor");

    ShakeResult run =
        AnalysisService.run(hut.build(), ShakeRequest.of("very-rare", 1)).orElseThrow();

    System.out.println("Verdict: " + run.assessment().verdict().id());
    for (ShakeResult.Storey storey : run.storeys()) {
      System.out.println("Drift of " + storey.name() + " in mm: " + storey.driftMm().peak());
    }
  }
}

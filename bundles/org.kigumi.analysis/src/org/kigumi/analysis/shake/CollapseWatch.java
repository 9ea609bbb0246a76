package org.kigumi.analysis.shake;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.io.Numbers;
import org.kigumi.model.Level;
import org.kigumi.model.check.AssumedJoints;
import org.kigumi.result.Assessment;
import org.kigumi.result.Collapse;
import org.kigumi.result.DriftLimits;
import org.kigumi.result.RunHeader;
import org.kigumi.result.ShakeResult;

/**
 * Watches the storeys, posts, feet and falling pieces of a house for whatever could kill, and keeps
 * the peaks up to the first such event.
 */
final class CollapseWatch {
  /**
   * In s. A wing may come down in stages, and it is known what is debris only once nothing that
   * stands has sunk for this long.
   */
  private static final double FALLING_TIME = 1.5;

  private static final int READINGS_PER_LOOK = 5;
  private static final int[] NONE = {};

  private final DriftLimits limits;
  private final boolean assumedJoints;
  private final String basis;
  private final List<LevelHistory> levels = new ArrayList<>();
  private final List<StoreyGauge> storeys = new ArrayList<>();
  private final FeetGauge feet;
  private final FallGauge falls;
  private final PostGauge posts;

  /** The first reading of each shock. */
  private final List<Integer> shocks = new ArrayList<>();

  private Optional<Collapse> first = Optional.empty();

  private double firstAt;
  private int readings;
  private int readingsToCollapse = Integer.MAX_VALUE;
  private int readingsToStoreyCollapse = Integer.MAX_VALUE;

  CollapseWatch(SettledHouse house, List<SettledStorey> measured, RunHeader header) {
    assumedJoints = AssumedJoints.anyIn(house.built().house());
    basis = house.built().house().getBasis().getLiteral();
    limits = HouseLimits.of(house.built().house());
    for (Level level : house.built().mesh().frame().floors()) {
      levels.add(
          new LevelHistory(
              house.simulation(), house.built().mesh().nodesAt(level), !levels.isEmpty()));
    }
    for (int i = 0; i < measured.size(); i++) {
      storeys.add(new StoreyGauge(house, measured.get(i), i + 1, levels.get(i), levels.get(i + 1)));
    }
    feet = new FeetGauge(house);
    falls = new FallGauge(house, measured);
    posts = new PostGauge(house, header);
  }

  void beginShock() {
    shocks.add(readings);
  }

  void read(double exactTime) {
    double time = Numbers.rounded(exactTime, 4);
    levels.forEach(LevelHistory::read);
    int[] falling =
        !hasStoreyCollapsed() && readings % READINGS_PER_LOOK == 0
            ? falls.read(time, -levels.getFirst().latest().z())
            : NONE;
    readings++;
    for (StoreyGauge storey : storeys) {
      storey.read(time, falling);
      if (storey.collapse().isPresent() && !hasStoreyCollapsed()) {
        readingsToStoreyCollapse = readings;
        note(storey.collapse(), time);
      }
    }
    // What falls with its storey is that storey, and no debris.
    if (falling.length > 0 && !hasStoreyCollapsed()) {
      falls.addDebris(falling);
      levels.forEach(level -> level.remove(falling));
      note(first.or(() -> falls.collapse(time)), time);
    }
    if (posts.read()) {
      note(posts.collapse(time, falls), time);
    }
    feet.read(time);
    note(feet.firstFall().map(Collapse::ofFoot), time);
    if (first.isPresent() && readingsToCollapse == readings) {
      storeys.forEach(storey -> storey.columns().holdPeaks());
      posts.holdPeaks();
      feet.holdPeaks();
    }
  }

  boolean hasCollapsed() {
    return first.isPresent();
  }

  /** Whether it has collapsed, and whatever was falling is down. */
  boolean isCollapseOver(double time) {
    return hasStoreyCollapsed()
        || first.isPresent() && time >= Math.max(firstAt, lastSank()) + FALLING_TIME;
  }

  boolean hasStoreyCollapsed() {
    return readingsToStoreyCollapse != Integer.MAX_VALUE;
  }

  /** When a storey or the feet last set a peak, or any of the frame that stands last sank. */
  double lastWorsened() {
    return Math.max(
        Math.max(lastSank(), feet.lastSlidAt()),
        storeys.stream().mapToDouble(StoreyGauge::lastPeakAt).max().orElse(0));
  }

  double lastSank() {
    return falls.lastSankAt();
  }

  List<StoreyGauge> storeys() {
    return storeys;
  }

  FeetGauge feet() {
    return feet;
  }

  FallGauge falls() {
    return falls;
  }

  /** What a finished run's summary takes from here. */
  record Findings(
      Assessment assessment,
      List<ShakeResult.Storey> storeys,
      ShakeResult.@Nullable Post worstPost,
      @Nullable Double peaksUntil,
      @Nullable Double restDrift,
      List<List<ShakeResult.Ranges>> driftsByShock) {}

  /**
   * @param stillMoving whether it was getting worse when its time ran out
   */
  Findings finish(double time, boolean stillMoving, boolean pieceBroke) {
    int end = Math.min(readings, readingsToCollapse);
    BitSet debris = falls.debris();
    List<ShakeResult.Storey> summaries =
        storeys.stream().map(storey -> storey.summary(end, debris)).toList();
    Optional<ShakeResult.Post> post = posts.worst(debris);
    ShakeResult.Storey worst =
        summaries.stream()
            .max(Comparator.comparingDouble(ShakeResult.Storey::worstAngle))
            .orElseThrow();
    List<Collapse> collapses = new ArrayList<>();
    first
        .map(
            each ->
                each.cause() == Collapse.Cause.PART_FELL
                    ? each.weighing(falls.weightKn(debris))
                    : each)
        .ifPresent(collapses::add);
    storeys.forEach(storey -> storey.collapse().ifPresent(collapses::add));
    if (stillMoving) {
      collapses.add(
          Collapse.of(
              Collapse.Cause.STILL_MOVING,
              summaries.indexOf(worst) + 1,
              Collapse.toward(worst.finalDriftMm().x(), worst.finalDriftMm().y()),
              Numbers.rounded(time, 4)));
    }

    return new Findings(
        Assessment.of(
                new Assessment.Observations(
                    collapses,
                    worst.worstAngle(),
                    post.map(ShakeResult.Post::angle).orElse(0.0),
                    !debris.isEmpty() || falls.lyingWeightKn() > 0,
                    pieceBroke),
                limits,
                falls.limits())
            .withAssumedJoints(assumedJoints)
            .withBasis(basis),
        summaries,
        post.isPresent() ? post.get() : null,
        first.isPresent() ? Double.valueOf(firstAt) : null,
        first.filter(each -> each.cause() != Collapse.Cause.STOREY).isPresent()
            ? Double.valueOf(restDrift())
            : null,
        IntStream.range(0, shocks.size()).mapToObj(this::driftsInShock).toList());
  }

  private void note(Optional<Collapse> event, double time) {
    if (first.isEmpty() && event.isPresent()) {
      first = event;
      firstAt = time;
      readingsToCollapse = readings;
    }
  }

  /**
   * One that follows the fall of a part has the drifts of what stands, and one that follows a
   * storey's has none.
   */
  private List<ShakeResult.Ranges> driftsInShock(int shock) {
    int from = shocks.get(shock);
    int limit = from < readingsToCollapse ? readingsToCollapse : readingsToStoreyCollapse;
    int to = Math.min(limit, shock + 1 < shocks.size() ? shocks.get(shock + 1) : readings);
    return from >= to
        ? List.of()
        : storeys.stream().map(storey -> storey.drift(from, to).rangesMm()).toList();
  }

  private double restDrift() {
    int end = Math.min(readings, readingsToStoreyCollapse);
    return Numbers.rounded(
        storeys.stream()
            .mapToDouble(storey -> storey.drift(0, end).rangesMm().peak() / 1000 / storey.height())
            .max()
            .orElseThrow(),
        6);
  }
}

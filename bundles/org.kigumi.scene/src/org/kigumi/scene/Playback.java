package org.kigumi.scene;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import org.kigumi.analysis.shake.HouseLimits;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.FileFault;
import org.kigumi.io.Messages;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.model.plugin.StandIn;
import org.kigumi.result.Collapse;
import org.kigumi.result.DamageEvent;
import org.kigumi.result.DamageState;
import org.kigumi.result.ResultFolder;
import org.kigumi.result.ResultReader;
import org.kigumi.result.RunHeader;

/**
 * A result as it is watched: its scene at any time. It reads two frames at a time, however long the
 * run.
 */
public final class Playback implements Closeable {
  private static final Messages TEXT = Messages.of(Playback.class);

  private final Path file;
  private final ResultReader result;
  private final House house;
  private final Scene scene;

  /** For each state after the first, when each part reached it. */
  private final float[][] reachedAt;

  private final Map<Integer, float[]> recent = new LinkedHashMap<>();
  private int eventsTaken;

  private record Setting(House house, Scene scene) {
    static Setting of(RunHeader header) {
      try {
        House house = HouseFile.parse(header.house(), new ProblemCollector());
        return new Setting(house, Scene.of(house, header));
      } catch (InputException refusal) {
        throw new CompletionException(refusal);
      }
    }
  }

  private Playback(Path file, ResultReader result, Setting setting) throws InputException {
    this.file = file;
    this.result = result;
    if (result.frameCount() == 0) {
      throw TEXT.refusal("result.empty").in(file);
    }
    house = setting.house();
    scene = setting.scene();
    reachedAt = new float[DamageColours.states().size()][result.header().parts().size()];
    Arrays.stream(reachedAt).forEach(times -> Arrays.fill(times, Float.POSITIVE_INFINITY));
    takeEvents();
  }

  /**
   * @param place a result file, or the folder that holds one
   */
  public static Playback open(Path place) throws InputException {
    Path file = Files.isDirectory(place) ? place.resolve(ResultFolder.RESULT) : place;
    OverwriteGuard.reading(file);
    try {
      // A large house is built on another thread while the file is gone through.
      CompletableFuture<RunHeader> header = new CompletableFuture<>();
      CompletableFuture<Setting> setting = header.thenApplyAsync(Setting::of);
      ResultReader result = new ResultReader(file, header::complete);
      try {
        return new Playback(file, result, setting.join());
      } catch (InputException | RuntimeException failure) {
        result.close();
        if (failure.getCause() instanceof InputException refusal) {
          throw refusal.in(file);
        }
        throw failure;
      }
    } catch (IOException unreadable) {
      throw TEXT.refusal("result.unreadable", FileFault.describe(unreadable)).in(file);
    }
  }

  /** Empty for a house that was never saved, or cannot be found. */
  public Optional<Path> houseFile() {
    return result.provenance().houseOf(file);
  }

  /**
   * One of its own for another thread or tab. It is of this very run, even if the file has been
   * replaced.
   */
  public Playback again() throws InputException {
    try {
      return new Playback(file, result.again(), Setting.of(result.header()));
    } catch (IOException unreadable) {
      throw TEXT.refusal("result.unreadable", FileFault.describe(unreadable)).in(file);
    }
  }

  public Path file() {
    return file;
  }

  public ResultReader result() {
    return result;
  }

  /** A caution, if its house uses a plug-in that is not installed. */
  public Optional<String> lackOfPlugins() {
    List<String> missing = StandIn.missingFrom(house);
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(TEXT.get("result.plugins", String.join(", ", missing)));
  }

  /** The one that was run. */
  public House house() {
    return house;
  }

  public Scene scene() {
    return scene;
  }

  public String name() {
    return house.getName() == null || house.getName().isBlank()
        ? TEXT.get("unnamed")
        : house.getName();
  }

  /** The time of its last frame so far. */
  public double duration() {
    return result.frameTime(result.frameCount() - 1);
  }

  /** When it collapsed. Known once the run has finished. */
  public OptionalDouble collapse() {
    Collapse collapse =
        result.summary().isPresent() ? result.summary().get().assessment().collapse() : null;
    Double time = collapse == null ? null : collapse.timeS();
    return time == null ? OptionalDouble.empty() : OptionalDouble.of(time);
  }

  /**
   * Whether a house is known to differ from the one that was run, or in the limits that judged it.
   */
  public boolean isOutdatedBy(House now) {
    return HouseFingerprint.differs(now, result.provenance().fingerprint())
        || HouseLimits.differ(now, HouseLimits.of(house));
  }

  /** For a run that is still going. Says whether there is more than before. */
  public boolean catchUp() throws IOException, InputException {
    boolean grown = result.catchUp();
    takeEvents();
    return grown;
  }

  /** Between two frames the nodes move in straight lines, and after the last they stay. */
  public float[] nodesAt(double time) throws IOException, InputException {
    int before = result.frameAt(time);
    int after = Math.min(before + 1, result.frameCount() - 1);
    double share =
        after == before
            ? 0
            : Math.clamp(
                (time - result.frameTime(before))
                    / (result.frameTime(after) - result.frameTime(before)),
                0,
                1);
    float[] nodes = frame(before).clone();
    float[] next = share > 1e-6 ? frame(after) : nodes;
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] += (float) (share * (next[i] - nodes[i]));
    }
    return nodes;
  }

  /**
   * At its last frame it shows all the damage of the run, even that of the last few hundredths of a
   * second.
   */
  public IntFunction<DamageState> damageAt(double time) {
    float until = time >= duration() ? Float.MAX_VALUE : (float) time;
    return part -> {
      int state = 0;
      while (state < reachedAt.length && reachedAt[state][part] <= until) {
        state++;
      }
      return DamageState.values()[state];
    };
  }

  /** Infinite if it was not. */
  public double lostAt(int part) {
    return reachedAt[DamageState.LOST.ordinal() - 1][part];
  }

  /** When the first part of a solid reached a state; infinite if none did. */
  public double timeOf(SceneSolid solid, DamageState state) {
    return Arrays.stream(solid.parts())
        .mapToDouble(part -> reachedAt[state.ordinal() - 1][part])
        .map(time -> Double.isFinite(time) ? Math.min(time, duration()) : time)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  public SceneFrame stillAt(double time, SceneStyle look) throws IOException, InputException {
    return SceneFrame.of(scene, nodesAt(time), damageAt(time), look);
  }

  /** The house as it starts and as it ends, which a camera should take in. */
  public List<SceneFrame> bounds() throws IOException, InputException {
    return List.of(scene.atRest(SceneStyle.PLAIN), stillAt(duration(), SceneStyle.PLAIN));
  }

  @Override
  public void close() throws IOException {
    result.close();
  }

  private float[] frame(int index) throws IOException, InputException {
    if (!recent.containsKey(index)) {
      recent.keySet().removeIf(other -> Math.abs(other - index) > 1);
      recent.put(index, scene.nodes(result.frame(index)));
    }
    return recent.get(index);
  }

  /** A part that is lost at once has passed the states between. */
  private void takeEvents() {
    for (DamageEvent event : result.damage().subList(eventsTaken, result.damage().size())) {
      for (int state = 0; state < event.state().ordinal(); state++) {
        reachedAt[state][event.part()] =
            Math.min(reachedAt[state][event.part()], (float) event.time());
      }
    }
    eventsTaken = result.damage().size();
  }
}

package org.kigumi.checks.house;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Numbers;
import org.kigumi.model.Criterion;
import org.kigumi.model.House;
import org.kigumi.model.LoadCase;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.motion.generate.CodeWave;
import org.kigumi.motion.generate.JenningsEnvelope;

/** Ground motions in turn, and the earthquake whose drift limit they are held to. */
public record DesignEarthquake(
    String name, CodeSpectrum.Level level, List<Motion> shocks, StepOptions stepping) {
  public static double driftLimit(MeasuredHouse building, CodeSpectrum.Level level) {
    return level == CodeSpectrum.Level.RARE
        ? building.design().getRareDrift()
        : building.design().getVeryRareDrift();
  }

  /**
   * One that the user names, with its files in the working folder. The built-in rare wave is always
   * rare.
   */
  public static DesignEarthquake of(House house, Shock shock, boolean rare) throws InputException {
    Motion motion = new ShockLoader(house, Path.of("")).load(shock);
    String source =
        Stream.of(shock.getMotion(), shock.getX(), shock.getY(), shock.getZ())
            .filter(name -> name != null && !name.isEmpty())
            .map(String::valueOf)
            .findFirst()
            .orElseThrow();
    String name =
        Path.of(source).getFileName()
            + (shock.getScale() == 1 ? "" : " ×" + Numbers.brief(shock.getScale()));
    boolean weak =
        rare
            || BuiltInWave.named(source)
                .filter(wave -> wave.level() == CodeSpectrum.Level.RARE)
                .isPresent();
    return new DesignEarthquake(
        name,
        weak ? CodeSpectrum.Level.RARE : CodeSpectrum.Level.VERY_RARE,
        List.of(motion),
        StepOptions.AUTOMATIC);
  }

  /** The load cases that a house marks for its checks. Their files are found from a folder. */
  public static List<DesignEarthquake> savedIn(House house, Path folder) throws InputException {
    List<DesignEarthquake> quakes = new ArrayList<>();
    for (LoadCase saved : house.getLoadCases()) {
      if (saved instanceof ShakeCase shake
          && shake.getJudgedAs() != Criterion.NONE
          && !shake.getShocks().isEmpty()) {
        List<Motion> shocks = new ArrayList<>();
        for (Shock shock : shake.getShocks()) {
          shocks.add(new ShockLoader(house, folder).load(shock));
        }
        quakes.add(
            new DesignEarthquake(
                String.valueOf(shake.getId()),
                shake.getJudgedAs() == Criterion.RARE
                    ? CodeSpectrum.Level.RARE
                    : CodeSpectrum.Level.VERY_RARE,
                shocks,
                StepOptions.of(shake, false)));
      }
    }
    return quakes;
  }

  /** The n-th wave of Notification 2000-1461 for a site whose zone and soil are known, from 1. */
  public static DesignEarthquake fitted(
      MeasuredHouse building, CodeSpectrum.Level level, int number) {
    long seed = CodeWave.USUAL_SEED + number - 1;
    Motion wave =
        new CodeWave(
                new CodeSpectrum(
                    level, building.site().getSoilType(), building.site().getZoneFactor()))
            .ofRandomPhase(seed, JenningsEnvelope.SHORT);
    return new DesignEarthquake(
        level.id() + " #" + seed, level, List.of(wave), StepOptions.AUTOMATIC);
  }

  public void noteDoubts(CheckBuilder sheet) {
    shocks.stream()
        .flatMap(shock -> ShockLoader.doubts(shock).stream())
        .forEach(doubt -> sheet.note("doubt", name, doubt));
  }

  /** The window of each shock that moves the ground that way. */
  public List<MotionComponent> along(PlanDirection way) {
    return shocks.stream()
        .filter(shock -> shock.peak(way.axis()) > 0)
        .map(
            shock ->
                new MotionComponent(
                    name,
                    shock.finestStep(),
                    IntStream.range(0, shock.finestCount())
                        .mapToDouble(
                            i -> shock.acceleration(way.axis().ordinal(), i * shock.finestStep()))
                        .toArray()))
        .toList();
  }
}

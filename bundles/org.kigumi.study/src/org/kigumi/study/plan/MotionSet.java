package org.kigumi.study.plan;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Shock;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.motion.read.RecordFolder;

/**
 * The earthquakes that one margin or fragility is taken over: one, or several as samples of what
 * may come.
 *
 * @param name of them all
 */
public record MotionSet(String name, List<MotionSequence> motions) {
  private static final Messages TEXT = Messages.of(MotionSet.class);

  public static final int MOST_WAVES = BuiltInWave.MOST;

  public static MotionSet of(MotionSequence only) {
    return new MotionSet(only.name(), List.of(only));
  }

  /**
   * A shock that names a folder stands for each record in it.
   *
   * @param waves how many built-in waves of the same spectrum, from the one given
   * @param velocity in m/s, to which each record's larger horizontal peak is brought before any
   *     scale
   */
  public static MotionSet of(MotionSequence given, House house, int waves, OptionalDouble velocity)
      throws InputException {
    if (waves < 1 || waves > BuiltInWave.MOST || waves > 1 && !isBuiltIn(given)) {
      throw TEXT.refusal("set.waves", BuiltInWave.MOST);
    }
    List<Shock> shocks = given.shake().getShocks();
    int[] folders =
        IntStream.range(0, shocks.size())
            .filter(
                i ->
                    ShockLoader.isWholeRecord(shocks.get(i))
                        && BuiltInWave.named(shocks.get(i).getMotion()).isEmpty()
                        && Files.isDirectory(given.folder().resolve(shocks.get(i).getMotion())))
            .toArray();
    if (folders.length + Math.min(1, waves - 1) > 1) {
      throw TEXT.refusal("set.twice");
    }
    List<MotionSequence> motions =
        folders.length == 0 ? waves(given, house, waves) : records(given, house, folders[0]);
    if (velocity.isPresent()) {
      List<MotionSequence> alike = new ArrayList<>();
      for (MotionSequence motion : motions) {
        alike.add(atVelocity(motion, house, velocity.getAsDouble()));
      }
      motions = alike;
    }
    return motions.size() == 1
        ? of(motions.getFirst())
        : new MotionSet(
            TEXT.get(
                velocity.isPresent() ? "set.nameAt" : "set.name",
                given.name(),
                motions.size(),
                100 * velocity.orElse(0)),
            motions);
  }

  public static boolean isBuiltIn(MotionSequence given) {
    return given.shake().getShocks().stream()
        .anyMatch(shock -> !ShockLoader.builtInWaves(shock).isEmpty());
  }

  /** The given one, and then those that follow it in the series of built-in waves. */
  public static List<MotionSequence> waves(MotionSequence given, House house, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                i == 0
                    ? given
                    : given.changed(
                        house, shake -> shake.getShocks().forEach(shock -> advance(shock, i))))
        .toList();
  }

  private static void advance(Shock shock, int steps) {
    for (EAttribute source :
        List.of(
            KigumiPackage.Literals.SHOCK__MOTION,
            KigumiPackage.Literals.SHOCK__X,
            KigumiPackage.Literals.SHOCK__Y)) {
      BuiltInWave.named(String.valueOf(shock.eGet(source)))
          .ifPresent(wave -> shock.eSet(source, wave.later(steps).id()));
    }
  }

  private static List<MotionSequence> records(MotionSequence given, House house, int shock)
      throws InputException {
    return RecordFolder.list(
            given.folder().resolve(given.shake().getShocks().get(shock).getMotion()))
        .stream()
        .map(entry -> given.changed(house, shake -> point(shake.getShocks().get(shock), entry)))
        .toList();
  }

  private static void point(Shock shock, RecordFolder.Entry entry) {
    switch (entry) {
      case RecordFolder.Whole whole -> shock.setMotion(whole.file().toAbsolutePath().toString());
      case RecordFolder.Pair pair -> {
        shock.setMotion(null);
        shock.setX(pair.x().toAbsolutePath().toString());
        shock.setY(pair.y().toAbsolutePath().toString());
        shock.setUnit("g");
        shock.setDt(pair.step());
        shock.setTo(
            Math.min(
                Numbers.rounded(pair.duration(), 2),
                shock.isSetTo() ? shock.getTo() : Double.POSITIVE_INFINITY));
      }
    }
  }

  private static MotionSequence atVelocity(MotionSequence given, House house, double velocity)
      throws InputException {
    List<Double> factors = new ArrayList<>();
    for (Shock shock : given.shake().getShocks()) {
      double peak =
          new ShockLoader(house, given.folder())
              .read(shock).horizontal().values().stream()
                  .mapToDouble(component -> GroundPath.of(component).peak(MotionQuantity.VELOCITY))
                  .max()
                  .orElse(0);
      if (!(peak > 0)) {
        throw TEXT.refusal("set.still", given.name());
      }
      factors.add(Numbers.rounded(velocity / peak, 3));
    }
    return given.changed(
        house,
        shake ->
            IntStream.range(0, factors.size())
                .forEach(
                    i ->
                        shake
                            .getShocks()
                            .get(i)
                            .setScale(
                                Numbers.rounded(
                                    shake.getShocks().get(i).getScale() * factors.get(i), 6))));
  }
}

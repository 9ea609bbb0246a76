package org.kigumi.analysis.shake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.Site;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.WaveSite;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.RecordLoader;
import org.kigumi.result.ShakeResult;

/**
 * Turns a shock, as a load case or the command line gives it, into a motion along the house's axes.
 */
public final class ShockLoader {
  private static final Messages TEXT = Messages.of(ShockLoader.class);
  private static final double LARGEST_SCALE = 100;
  private static final int SOFT_SOIL = 3;

  // Peaks in m/s² beyond which a record was probably given in the wrong unit or scale.
  private static final double FAINTEST = 0.1;
  private static final double STRONGEST = 45;

  /** A window whose peak is under this share of the record's has missed the strong part. */
  private static final double WINDOW_SHARE = 0.8;

  private final House house;
  private final Path folder;

  /**
   * @param folder where files with relative names are
   */
  public ShockLoader(House house, Path folder) {
    this.house = house;
    this.folder = folder;
  }

  public static boolean isWholeRecord(Shock shock) {
    return !orEmpty(shock.getMotion()).isEmpty();
  }

  /** Signs that a motion is not the one that the user meant. */
  public static List<String> doubts(Motion motion) {
    return Stream.concat(motion.doubts().stream(), doubtsOfStrength(motion).stream()).toList();
  }

  private static List<String> doubtsOfStrength(Motion motion) {
    double peak = Arrays.stream(Axis.values()).mapToDouble(motion::peak).max().orElseThrow();
    double recordPeak =
        motion.components().values().stream()
            .mapToDouble(component -> component.peak(0, Double.POSITIVE_INFINITY))
            .max()
            .orElseThrow();
    if (peak < WINDOW_SHARE * recordPeak) {
      return List.of(TEXT.get("doubt.window", Math.rint(peak * 100), Math.rint(recordPeak * 100)));
    }
    if (peak > STRONGEST) {
      return List.of(TEXT.get("doubt.strong", Math.rint(peak * 100)));
    }
    return peak < FAINTEST ? List.of(TEXT.get("doubt.faint", FAINTEST * 100)) : List.of();
  }

  public Motion load(Shock shock) throws InputException {
    return shape(shock, read(shock));
  }

  /** Those of a case, in turn. */
  public List<Motion> loadAll(ShakeCase shake) throws InputException {
    if (shake.getShocks().isEmpty()) {
      throw new InputException(ProblemCollector.label(shake) + ": " + TEXT.get("case.empty"));
    }
    List<Motion> motions = new ArrayList<>();
    for (Shock shock : shake.getShocks()) {
      try {
        motions.add(load(shock));
      } catch (InputException refusal) {
        throw shake.getId() == null
            ? refusal
            : TEXT.refusal(
                "case.shock",
                ProblemCollector.label(shake),
                motions.size() + 1,
                String.valueOf(refusal.getMessage()));
      }
    }
    return motions;
  }

  /** All that decides what {@link #read} gives, while the files stay as they are. */
  public List<?> source(Shock shock) throws InputException {
    return Arrays.asList(
        folder,
        shock.getMotion(),
        shock.getX(),
        shock.getY(),
        shock.getZ(),
        shock.getUnit(),
        shock.getDt(),
        builtInWaves(shock).isEmpty() ? WaveSite.USUAL : site());
  }

  /** Those that it names, at the usual site. */
  public static List<BuiltInWave> builtInWaves(Shock shock) {
    return Stream.of(shock.getMotion(), shock.getX(), shock.getY())
        .flatMap(name -> BuiltInWave.named(orEmpty(name)).stream())
        .toList();
  }

  /** For a result; null unless one of them is a built-in wave. */
  public static ShakeResult.@Nullable Site siteOf(List<Motion> motions) {
    Optional<WaveSite> site = motions.stream().flatMap(each -> each.site().stream()).findFirst();
    return site.isEmpty()
        ? null
        : new ShakeResult.Site(site.get().soilType(), site.get().zoneFactor());
  }

  /** The record as it is, before the shock's scale and window and the house's bearing. */
  public Motion read(Shock shock) throws InputException {
    Map<Axis, String> files =
        new EnumMap<>(
            Map.of(
                Axis.X,
                orEmpty(shock.getX()),
                Axis.Y,
                orEmpty(shock.getY()),
                Axis.Z,
                orEmpty(shock.getZ())));
    files.values().removeIf(String::isEmpty);
    String record = orEmpty(shock.getMotion());
    if (record.isEmpty() == files.isEmpty()) {
      throw TEXT.refusal("motion.choose");
    }
    RecordHints hints =
        new RecordHints(
            RecordUnit.given(orEmpty(shock.getUnit())),
            shock.isSetDt() ? OptionalDouble.of(shock.getDt()) : OptionalDouble.empty());
    return files.isEmpty() ? whole(record, hints) : byAxis(files, hints);
  }

  /** Scales, turns and cuts what {@link #read} gave. */
  public Motion shape(Shock shock, Motion record) throws InputException {
    double[] scales = {shock.getScaleX(), shock.getScaleY(), shock.getScaleZ()};
    if (!Arrays.stream(scales)
        .allMatch(scale -> Math.abs(scale * shock.getScale()) <= LARGEST_SCALE)) {
      throw TEXT.refusal("motion.scale", LARGEST_SCALE);
    }
    Motion motion = record.scaled(axis -> shock.getScale() * scales[axis.ordinal()]);
    if (isWholeRecord(shock) && house.isSetBearing()) {
      motion = motion.forBearing(house.getBearing());
    }
    return motion.window(shock.getFrom(), shock.isSetTo() ? shock.getTo() : motion.duration());
  }

  private Motion whole(String record, RecordHints hints) throws InputException {
    Optional<BuiltInWave> wave = BuiltInWave.named(record);
    return wave.isPresent()
        ? wave.get().at(site()).motion()
        : RecordLoader.all(existing(record), hints);
  }

  private Motion byAxis(Map<Axis, String> files, RecordHints hints) throws InputException {
    Map<Axis, MotionComponent> components = new EnumMap<>(Axis.class);
    for (Map.Entry<Axis, String> file : files.entrySet()) {
      Optional<BuiltInWave> wave = BuiltInWave.named(file.getValue());
      if (wave.isPresent() && file.getKey() == Axis.Z) {
        throw TEXT.refusal("motion.noVertical", file.getValue());
      }
      components.put(
          file.getKey(),
          wave.isPresent()
              ? wave.get().at(site()).component(file.getKey())
              : RecordLoader.one(existing(file.getValue()), file.getKey(), hints));
    }
    return new Motion(components);
  }

  /** Ground that is designated as soft is taken for type 3, unless a type is stated. */
  private WaveSite site() throws InputException {
    Site site = house.getSite();
    if (site == null) {
      return WaveSite.USUAL;
    }
    int unstated = site.isSoftGround() ? SOFT_SOIL : WaveSite.USUAL.soilType();
    int soil = site.getSoilType() == 0 ? unstated : site.getSoilType();
    double zone = site.isSetZoneFactor() ? site.getZoneFactor() : WaveSite.USUAL.zoneFactor();
    if (soil < 1 || soil > SOFT_SOIL) {
      throw TEXT.refusal("site.soil", soil);
    }
    return new WaveSite(soil, CodeSpectrum.ZONE.check(TEXT.get("site.zone"), zone));
  }

  private Path existing(String name) throws InputException {
    if (!Files.exists(folder.resolve(name))) {
      throw TEXT.refusal("motion.unknown", folder.resolve(name));
    }
    if (Files.isDirectory(folder.resolve(name))) {
      throw TEXT.refusal("motion.folder", folder.resolve(name));
    }
    return folder.resolve(name);
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}

package org.kigumi.motion.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.motion.generate.CodeWave;
import org.kigumi.motion.generate.JenningsEnvelope;
import org.kigumi.motion.generate.SimpleWave;
import org.kigumi.motion.generate.SpectrumFit;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.motion.process.ProcessedMotion;
import org.kigumi.motion.process.ProcessingSteps;
import org.kigumi.motion.read.RawRecord;
import org.kigumi.motion.read.RecordFile;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.site.BoringLog;
import org.kigumi.motion.site.SiteResponse;

/**
 * A motion with the story of how it came about.
 *
 * @param warnings about it or its making
 * @param target the spectrum that it was fitted to
 * @param site the analysis whose surface it is
 */
public record MotionReport(
    Motion motion,
    List<String> account,
    List<String> warnings,
    Optional<CodeSpectrum> target,
    Optional<SiteResponse> site) {
  private static final Messages TEXT = Messages.of(MotionReport.class);

  /** The options in a fitted wave's account, which its file keeps in any language. */
  private static final Pattern AT_SURFACE = Pattern.compile("--soil [123]");

  public static MotionReport of(RawRecord recording, RecordHints hints) throws InputException {
    Motion motion = recording.motion(hints);
    return plain(motion, recording.description().lines().toList(), motion.lastingDoubts());
  }

  /** The same, as the start of a new file, which should name its source. */
  public static MotionReport copying(RawRecord recording, RecordHints hints) throws InputException {
    MotionReport read = of(recording, hints);
    String files =
        recording.files().stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", "));
    String told =
        Stream.concat(
                hints.unit().filter(unit -> recording.needsUnit()).map(RecordUnit::symbol).stream(),
                hints.step().stream()
                    .filter(step -> recording.needsStep())
                    .mapToObj(step -> Numbers.brief(step) + " s"))
            .collect(Collectors.joining(", "));
    return plain(
        read.motion,
        joined(
            read.account,
            List.of(told.isEmpty() ? TEXT.get("from", files) : TEXT.get("from.told", files, told))),
        read.warnings);
  }

  public static MotionReport of(BuiltInWave wave) {
    return fitted(
        wave.motion(), wave.spectrum(), TEXT.get("made.builtIn", wave.spectrum().title()));
  }

  public static MotionReport ofRandomPhase(
      CodeSpectrum target, long seed, JenningsEnvelope envelope) {
    return fitted(
        new CodeWave(target).ofRandomPhase(seed, envelope),
        target,
        TEXT.get("made.random", target.title(), seed));
  }

  public static MotionReport ofPhase(CodeSpectrum target, MotionReport record)
      throws InputException {
    return fitted(
        new CodeWave(target).ofPhaseOf(record.motion),
        target,
        TEXT.get("made.phase", target.title(), names(record.motion.horizontal())));
  }

  public static MotionReport ofSine(SimpleWave wave, double period, double cycles, double ramp)
      throws InputException {
    return simple(wave.sine(period, cycles, ramp), TEXT.get("made.sine", period, cycles, ramp));
  }

  public static MotionReport ofPulse(SimpleWave wave, SimpleWave.Pulse shape, double period)
      throws InputException {
    return simple(wave.pulse(shape, period), TEXT.get("made.pulse", titleOf(shape), period));
  }

  public static MotionReport ofNoise(SimpleWave wave, double duration, long seed)
      throws InputException {
    return simple(wave.noise(duration, seed), TEXT.get("made.noise", duration, seed));
  }

  public static String titleOf(SimpleWave.Pulse shape) {
    return TEXT.get("pulse." + shape.name().toLowerCase(Locale.ROOT));
  }

  public MotionReport prepared(ProcessingSteps recipe) throws InputException {
    ProcessedMotion done = recipe.applyTo(new ProcessedMotion(motion, account));
    return plain(
        done.motion(),
        done.account(),
        joined(warnings, done.motion().lastingDoubts()).stream().distinct().toList());
  }

  /** Taken as the motion of outcropping bedrock. */
  public MotionReport throughSoil(Path log, boolean linear) throws InputException {
    SiteResponse response = SiteResponse.of(BoringLog.read(log), motion, linear);
    List<String> assumed = response.column().assumptions();
    List<String> story = new ArrayList<>(account);
    story.add(
        TEXT.get(linear ? "made.linearSite" : "made.site", String.valueOf(log.getFileName())));
    if (motion.components().containsKey(Axis.Z)) {
      story.add(TEXT.get("site.vertical"));
    }
    if (!assumed.isEmpty()) {
      story.add(TEXT.get("site.assumed", String.join("; ", assumed)));
    }
    List<String> twice =
        account.stream().anyMatch(AT_SURFACE.asPredicate())
            ? List.of(TEXT.get("site.twice"))
            : List.of();
    return new MotionReport(
        response.surface(),
        story,
        joined(joined(warnings, twice), response.doubts()),
        Optional.empty(),
        Optional.of(response));
  }

  /** To be written as this quantity, which for a record that drifts means filtering it. */
  public MotionReport as(MotionQuantity quantity) {
    boolean filtered =
        quantity != MotionQuantity.ACCELERATION
            && motion.components().values().stream()
                .anyMatch(each -> GroundPath.of(each).filtered());
    return filtered
        ? new MotionReport(
            motion,
            account,
            joined(
                warnings,
                List.of(TEXT.get("written.filtered", quantity.word(), GroundPath.HIGH_PASS))),
            target,
            site)
        : this;
  }

  /** With those that a correction would end, and that its file therefore does not keep. */
  public List<String> allWarnings() {
    return joined(warnings, motion.offsets());
  }

  /** What its file should say of it. */
  public List<String> remarks() {
    return joined(account, warnings.stream().map(RecordFile::asWarning).toList());
  }

  private static MotionReport fitted(Motion motion, CodeSpectrum target, String sentence) {
    List<String> account = new ArrayList<>();
    account.add(
        "%s (--level %s --soil %s --zone %s)"
            .formatted(
                sentence,
                target.level().id(),
                CodeSpectrum.soils().get(target.soilType()),
                Numbers.brief(target.zoneFactor())));
    List<String> warnings = new ArrayList<>();
    motion
        .components()
        .forEach(
            (axis, wave) -> {
              SpectrumFit fit = SpectrumFit.of(wave, target);
              account.add(
                  TEXT.get(
                      "fit",
                      axis,
                      Numbers.fixed(fit.least(), 3),
                      Numbers.fixed(fit.mean(), 3),
                      Numbers.fixed(fit.variation(), 3)));
              if (!fit.isGood()) {
                warnings.add(TEXT.get("fit.poor", axis));
              }
            });
    return new MotionReport(motion, account, warnings, Optional.of(target), Optional.empty());
  }

  private static MotionReport simple(Motion motion, String sentence) {
    return plain(motion, List.of(sentence), List.of());
  }

  private static MotionReport plain(Motion motion, List<String> account, List<String> warnings) {
    return new MotionReport(motion, account, warnings, Optional.empty(), Optional.empty());
  }

  private static String names(Map<Axis, MotionComponent> components) {
    return components.values().stream()
        .map(MotionComponent::name)
        .collect(Collectors.joining("; "));
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

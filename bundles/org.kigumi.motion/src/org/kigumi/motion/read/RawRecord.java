package org.kigumi.motion.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;

/** A record as its files hold it, before the user has supplied what they leave unsaid. */
public final class RawRecord {
  private static final Messages TEXT = Messages.of(RawRecord.class);

  private record Source(Path file, RecordFormat format) {
    static Source of(Path file) throws InputException {
      Optional<RecordFormat> contributed = PluginFormat.of(file);
      if (contributed.isPresent()) {
        return new Source(file, contributed.get());
      }
      String text = TextFile.read(file);
      try {
        return new Source(file, RecordFormat.of(RecordText.of(text)));
      } catch (InputException refusal) {
        throw refusal.in(file);
      }
    }

    String name() {
      return String.valueOf(file.getFileName());
    }

    Part read() throws InputException {
      try {
        return new Part(file, format.read(name()));
      } catch (InputException refusal) {
        throw refusal.in(file);
      }
    }

    boolean isSisterOf(Source other) {
      return format.getClass() == other.format.getClass()
          && format.identity().equals(other.format.identity());
    }
  }

  private record Part(Path file, RecordFormat.Content content) {}

  private final Path file;
  private final List<Part> parts;

  private RawRecord(Path file, List<Part> parts) {
    this.file = file;
    this.parts = parts;
  }

  /** One file, with no sisters. */
  public static RawRecord alone(Path file) throws InputException {
    return new RawRecord(file, List.of(Source.of(file).read()));
  }

  /** With its sister files. Of a KiK-net record it takes those at the surface, if any are there. */
  public static RawRecord whole(Path file) throws InputException {
    Source named = Source.of(file);
    Part own = named.read();
    if (own.content().traces().size() > 1) {
      return new RawRecord(file, List.of(own));
    }
    List<Source> sources = new ArrayList<>(List.of(named));
    for (Path candidate : CompanionFiles.of(file, named.format().sisterNames(named.name()))) {
      Optional.of(Source.of(candidate)).filter(named::isSisterOf).ifPresent(sources::add);
    }
    if (!sources.stream().allMatch(source -> source.format().isBuried())) {
      sources.removeIf(source -> source.format().isBuried());
    }
    // Whichever of the files was named, the record is the same.
    sources.sort(Comparator.comparing(Source::name));
    List<Part> parts = new ArrayList<>();
    for (Source source : sources) {
      parts.add(source == named ? own : source.read());
    }
    return new RawRecord(file, doubted(parts));
  }

  /** Sister files that do not start together, or a vertical with a horizontal one missing. */
  private static List<Part> doubted(List<Part> parts) {
    List<RawComponent> traces =
        parts.stream().map(part -> part.content().traces().getFirst()).toList();
    Set<Axis> found =
        traces.stream()
            .flatMap(trace -> trace.heading().axis().stream())
            .collect(Collectors.toSet());
    RawComponent first = traces.getFirst();
    List<Part> doubted = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      RawComponent trace = traces.get(i);
      if (Math.abs(trace.stated().firstTime() - first.stated().firstTime())
          > 1.5 * trace.stated().step().orElse(Double.NaN)) {
        trace =
            trace.doubting(
                TEXT.get(
                    "doubt.lateStart",
                    trace.stated().firstTime(),
                    first.name(),
                    first.stated().firstTime()));
      }
      if (i == 0 && traces.size() == 2 && found.size() == 2 && found.contains(Axis.Z)) {
        trace =
            trace.doubting(
                TEXT.get("doubt.oneHorizontal", found.contains(Axis.X) ? Axis.Y : Axis.X));
      }
      doubted.add(
          new Part(
              parts.get(i).file(),
              new RecordFormat.Content(parts.get(i).content().description(), List.of(trace))));
    }
    return doubted;
  }

  /** Its format, and what it says of itself. */
  public String description() {
    return parts.getFirst().content().description();
  }

  public List<Path> files() {
    return parts.stream().map(Part::file).toList();
  }

  public boolean needsUnit() {
    return stated().anyMatch(stated -> stated.unit().isEmpty());
  }

  public boolean needsStep() {
    return stated().anyMatch(stated -> stated.step().isEmpty());
  }

  /** A number in its header that has no label, and may be the step. */
  public OptionalDouble likelyStep() {
    return stated().flatMapToDouble(stated -> stated.likelyStep().stream()).findFirst();
  }

  /** Components that name no direction go to X, Y and Z in turn. */
  public Motion motion(RecordHints hints) throws InputException {
    Map<Axis, MotionComponent> components = new EnumMap<>(Axis.class);
    for (boolean directed : List.of(true, false)) {
      for (Part part : parts) {
        for (RawComponent trace : part.content().traces()) {
          if (trace.heading().axis().isPresent() == directed) {
            place(trace, resolve(trace, part.file(), hints), components);
          }
        }
      }
    }
    return new Motion(components);
  }

  private static MotionComponent resolve(RawComponent trace, Path file, RecordHints hints)
      throws InputException {
    try {
      return trace.component(String.valueOf(file.getFileName()), hints);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  private void place(
      RawComponent trace, MotionComponent component, Map<Axis, MotionComponent> components)
      throws InputException {
    Axis axis =
        trace
            .heading()
            .axis()
            .or(
                () ->
                    Arrays.stream(Axis.values())
                        .filter(each -> !components.containsKey(each))
                        .findFirst())
            .orElse(Axis.Z);
    MotionComponent rival = components.put(axis, component);
    if (rival != null) {
      throw TEXT.refusal("axis.twice", rival.name(), component.name(), axis).in(file);
    }
  }

  private Stream<StatedFormat> stated() {
    return parts.stream()
        .flatMap(part -> part.content().traces().stream())
        .map(RawComponent::stated);
  }
}

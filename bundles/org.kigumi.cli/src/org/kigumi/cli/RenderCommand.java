package org.kigumi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.io.TextFile;
import org.kigumi.motion.process.TimeWindow;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.SolidCategory;
import org.kigumi.scene.Viewpoint;
import org.kigumi.scene.export.ExportRange;
import org.kigumi.scene.export.RenderJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a result as a picture, a video or a 3D file, with no display. */
@Command(name = "render", sortOptions = false, abbreviateSynopsis = true)
final class RenderCommand extends ResultCommand {
  private static final Messages TEXT = Messages.of(RenderCommand.class);

  @Parameters(index = "1", paramLabel = "OUT")
  Path file = Path.of("");

  @Option(names = "--time", paramLabel = "S")
  @Nullable
  Double time;

  @Option(names = "--window", paramLabel = "FROM:TO")
  String window = "";

  @Option(names = "--speed", paramLabel = "FACTOR")
  double speed = 1;

  @Option(names = "--fps", paramLabel = "N")
  int framesPerSecond = 25;

  @Option(names = "--size", paramLabel = "WxH")
  String size = "1280x720";

  @Option(names = "--view", paramLabel = "corner|front|right|back|left|top")
  Viewpoint.Standard view = Viewpoint.Standard.CORNER;

  @Option(names = "--zoom", paramLabel = "FACTOR")
  double zoom = 1;

  @Option(names = "--magnify", paramLabel = "FACTOR")
  double magnify = 1;

  @Option(names = "--hide", paramLabel = "KIND", split = ",")
  List<SolidCategory> hidden = new ArrayList<>();

  @Option(names = "--hide-storeys", paramLabel = "N", split = ",")
  List<Integer> hiddenStoreys = new ArrayList<>();

  @Option(names = "--beside", paramLabel = "RESULT_DIR")
  @Nullable
  Path other;

  private final InterruptHandler interruption;

  RenderCommand(Console console, InterruptHandler interruption) {
    super(console);
    this.interruption = interruption;
  }

  @Override
  public Integer call() throws InputException, IOException {
    Path second = other;
    try (Playback run = open(place)) {
      if (second == null) {
        render(List.of(run));
      } else {
        try (Playback beside = open(second)) {
          render(List.of(run, beside));
        }
      }
    }
    return written(file);
  }

  private void render(List<Playback> runs) throws InputException, IOException {
    UsageErrors.within("--speed", speed, 0.01, 100);
    UsageErrors.within("--fps", (double) framesPerSecond, 1, 60);
    UsageErrors.within("--magnify", magnify, 1, 1000);
    UsageErrors.within("--zoom", zoom, 0.1, 10);
    for (int storey : hiddenStoreys) {
      UsageErrors.within(
          "--hide-storeys",
          (double) storey,
          1,
          runs.stream().mapToInt(run -> run.scene().storeys().size()).max().orElse(1));
    }
    Matcher pixels = Pattern.compile("(\\d{3,4})[xX×](\\d{3,4})").matcher(TextFile.narrow(size));
    if (!pixels.matches()
        || Stream.of(1, 2)
            .map(side -> Integer.parseInt(pixels.group(side)))
            .anyMatch(side -> side % 2 != 0 || side < 160 || side > 3840)) {
      throw TEXT.refusal("render.size", size);
    }
    double duration = runs.stream().mapToDouble(Playback::duration).max().orElseThrow();
    TimeWindow span = window.isEmpty() ? new TimeWindow(0, duration) : TimeWindow.parse(window);
    int width = Integer.parseInt(pixels.group(1));
    int height = Integer.parseInt(pixels.group(2));
    List<SceneFrame> bounds = new ArrayList<>();
    for (Playback run : runs) {
      bounds.addAll(run.bounds());
    }
    Double at = time;
    RenderJob rendering =
        new RenderJob(
            runs,
            new SceneStyle(
                magnify,
                Set.copyOf(hidden),
                hiddenStoreys.stream().map(storey -> storey - 1).collect(Collectors.toSet()),
                palette(),
                Set.of()),
            view.of(bounds, (double) width / runs.size() / height).zoomed(zoom),
            width,
            height,
            at == null ? duration : at,
            new ExportRange(span.from(), span.to(), speed, framesPerSecond));
    try (ProgressLine progress = new ProgressLine(console, interruption)) {
      OverwriteGuard.require(file);
      rendering.write(file, progress);
    }
  }
}

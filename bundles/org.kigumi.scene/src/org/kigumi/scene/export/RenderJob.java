package org.kigumi.scene.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.kigumi.chart.Images;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.FileFault;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.scene.Playback;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.Viewpoint;

/**
 * One export of a result, or of two side by side.
 *
 * @param time of a single picture
 */
public record RenderJob(
    List<Playback> results,
    SceneStyle look,
    Viewpoint view,
    int width,
    int height,
    double time,
    ExportRange clip) {
  private static final Messages TEXT = Messages.of(RenderJob.class);

  /** By extension: png, mp4, glb or pvd. A file is replaced only once the new one is whole. */
  public void write(Path file, ProgressMonitor monitor) throws InputException {
    String extension =
        String.valueOf(file.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    double duration = results.stream().mapToDouble(Playback::duration).max().orElseThrow();
    try {
      switch (extension) {
        case "png" -> {
          if (!(time >= 0 && time <= duration + 0.1)) {
            throw TEXT.refusal("time", time, Numbers.rounded(duration, 2));
          }
          AtomicFile.write(file, Images.png(pictures().at(time)));
        }
        case "mp4" -> {
          ExportRange checked = within(duration);
          PictureWriter pictures = pictures();
          AtomicFile.make(file, draft -> VideoWriter.write(pictures, checked, draft, monitor));
        }
        case "glb" ->
            AtomicFile.write(file, new GltfWriter(only(), look, within(duration)).bytes(monitor));
        case "pvd" -> VtkWriter.write(only(), look, within(duration), file, monitor);
        default -> throw TEXT.refusal("extension").in(file);
      }
    } catch (IOException unreadable) {
      throw FileFault.cannotWrite(file, unreadable);
    }
  }

  private PictureWriter pictures() throws InputException {
    Images.requireFonts();
    return new PictureWriter(results, look, view, width, height);
  }

  private ExportRange within(double duration) throws InputException {
    ExportRange shortened =
        new ExportRange(
            clip.from(), Math.min(clip.to(), duration), clip.speed(), clip.framesPerSecond());
    shortened.check(duration);
    return shortened;
  }

  private Playback only() throws InputException {
    if (results.size() > 1) {
      throw TEXT.refusal("single");
    }
    return results.getFirst();
  }
}

package org.kigumi.scene.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.scene.Look;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Viewpoint;
import org.kigumi.text.AtomicFile;
import org.kigumi.text.FileFault;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/**
 * One export of a result, or of two side by side.
 *
 * @param time of a single picture
 */
public record Rendering(
    List<Playback> results,
    Look look,
    Viewpoint view,
    int width,
    int height,
    double time,
    Clip clip) {
  private static final Messages TEXT = Messages.of(Rendering.class);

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
          AtomicFile.write(file, Pictures.png(pictures().at(time)));
        }
        case "mp4" -> {
          Clip checked = within(duration);
          Pictures pictures = pictures();
          AtomicFile.make(file, draft -> Video.write(pictures, checked, draft, monitor));
        }
        case "glb" ->
            AtomicFile.write(file, new Gltf(only(), look, within(duration)).bytes(monitor));
        case "pvd" -> Vtk.write(only(), look, within(duration), file, monitor);
        default -> throw TEXT.refusal("extension").in(file);
      }
    } catch (IOException unreadable) {
      throw FileFault.cannotWrite(file, unreadable);
    }
  }

  private Pictures pictures() throws InputException {
    Pictures.requireFonts();
    return new Pictures(results, look, view, width, height);
  }

  private Clip within(double duration) throws InputException {
    Clip shortened =
        new Clip(clip.from(), Math.min(clip.to(), duration), clip.speed(), clip.framesPerSecond());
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

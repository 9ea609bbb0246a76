package org.kigumi.result.ui;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.result.report.AssessmentText;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;

/** Over each picture: the name and verdict of its result, and any caution. */
final class PictureCaptions {
  private static final Messages TEXT = Messages.of(PictureCaptions.class);

  private final PlaybackModel viewing;
  private final Composite root;
  private List<?> shown = List.of();

  PictureCaptions(Composite parent, PlaybackModel viewing) {
    this.viewing = viewing;
    root = new Composite(parent, SWT.NONE);
  }

  Control control() {
    return root;
  }

  void update() {
    List<?> state =
        viewing.results().stream()
            .map(result -> List.of(result, verdict(result), result.cautions()))
            .toList();
    if (state.equals(shown)) {
      return;
    }
    shown = state;
    Arrays.stream(root.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults()
        .numColumns(viewing.results().size())
        .equalWidth(true)
        .margins(6, 2)
        .applyTo(root);
    for (OpenResult result : viewing.results()) {
      Composite column = new Composite(root, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
      PlainLabels.embolden(
          PlainLabels.wrapping(column, viewing.markOf(result) + verdict(result)), 1);
      result
          .cautions()
          .forEach(
              caution ->
                  PlainLabels.wrapping(column, caution).setForeground(Colours.of(Colours.WARNING)));
    }
    root.getParent().layout(true, true);
  }

  private static String verdict(OpenResult result) {
    String name = TextFile.excerpt(result.run().name());
    return result
        .run()
        .result()
        .summary()
        .map(summary -> String.join(" ", AssessmentText.of(summary)))
        .orElse(result.isRunning() ? TEXT.get("running", name) : name);
  }
}

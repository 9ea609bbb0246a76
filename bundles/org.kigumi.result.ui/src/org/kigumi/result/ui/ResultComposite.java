package org.kigumi.result.ui;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.result.ui.chart.ChartPane;
import org.kigumi.result.ui.view.ViewBar;
import org.kigumi.result.ui.view.Viewport;
import org.kigumi.ui.OpenHouse;

/** The controls of a result's tab: its picture, two panes of charts, and the play bar. */
public final class ResultComposite {
  /** How often it looks for more of a run, and for changes to its house, in ms. */
  private static final int POLL = 300;

  private final PlaybackModel viewing;
  private final Composite root;
  private final SashForm halves;
  private final Viewport viewport;
  private final PictureCaptions captions;
  private final PlayBar bar;
  private final Runnable poll = this::poll;

  ResultComposite(Composite parent, PlaybackModel viewing) {
    this.viewing = viewing;
    root = parent;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    halves = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    Composite left = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    captions = new PictureCaptions(left, viewing);
    GridDataFactory.fillDefaults().applyTo(captions.control());
    viewport = new Viewport(left, viewing);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewport.control());
    Composite under = new Composite(left, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(under);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(under);
    ViewBar.create(under, viewport, true);
    ColourKey.create(under, viewport);
    SashForm panes = new SashForm(halves, SWT.VERTICAL);
    ChartPane.upper(panes, viewing, viewport);
    ChartPane.lower(panes, viewing, viewport);
    halves.setWeights(3, 2);
    bar = new PlayBar(root, viewing.clock(), viewport);
    GridDataFactory.fillDefaults().applyTo(bar.control());
    viewing.clock().onChange(viewport::refresh);
    viewing.onChange(this::update);
    followSelection();
    root.addListener(
        SWT.Dispose,
        event -> {
          event.display.timerExec(-1, poll);
          viewing.close();
        });
    captions.update();
    root.getDisplay().timerExec(POLL, poll);
  }

  public PlaybackModel viewing() {
    return viewing;
  }

  public Viewport viewport() {
    return viewport;
  }

  public Shell shell() {
    return root.getShell();
  }

  /** On the play button, so that the space bar plays and pauses. */
  void focus() {
    bar.control().setFocus();
  }

  private void update(PlaybackModel.Aspect aspect) {
    if (aspect == PlaybackModel.Aspect.RESULTS) {
      halves.setWeights(viewing.results().size() == 1 ? 3 : 4, 2);
    }
    viewport.refresh();
    if (aspect == PlaybackModel.Aspect.RESULTS || aspect == PlaybackModel.Aspect.FINISHED) {
      viewport.reframe();
    } else if (aspect == PlaybackModel.Aspect.GROWN) {
      viewport.widen();
    }
    captions.update();
    bar.update();
  }

  private void followSelection() {
    viewing
        .first()
        .input()
        .origin()
        .ifPresent(
            open -> {
              Consumer<OpenHouse.Aspect> listener =
                  aspect -> {
                    if (aspect == OpenHouse.Aspect.SELECTION && root.isVisible()) {
                      viewing.follow(open.selectedIds());
                    }
                  };
              open.addListener(listener);
              root.addListener(SWT.Dispose, event -> open.removeListener(listener));
            });
  }

  private void poll() {
    if (root.isVisible()) {
      viewing.catchUp();
      captions.update();
    } else if (viewing.clock().isPlaying()) {
      viewing.clock().pause();
    }
    root.getDisplay().timerExec(POLL, poll);
  }
}

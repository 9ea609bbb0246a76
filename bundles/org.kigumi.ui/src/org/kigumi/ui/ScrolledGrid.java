package org.kigumi.ui;

import java.util.Arrays;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A grid that scrolls up and down when it is too tall, and is as wide as its place. */
public final class ScrolledGrid {
  private final ScrolledComposite frame;
  private final Composite body;
  private final boolean widens;

  public ScrolledGrid(Composite parent) {
    this(parent, false);
  }

  /**
   * @param widens scrolls sideways too, where a table is wider than its place
   */
  public ScrolledGrid(Composite parent, boolean widens) {
    this.widens = widens;
    frame = new ScrolledComposite(parent, SWT.V_SCROLL | (widens ? SWT.H_SCROLL : 0));
    body = new Composite(frame, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(body);
    frame.setContent(body);
    frame.setExpandHorizontal(true);
    frame.setExpandVertical(true);
    frame.addListener(SWT.Resize, event -> reflow());
  }

  public Control control() {
    return frame;
  }

  public Composite body() {
    return body;
  }

  public void clear() {
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
  }

  public void reflow() {
    int least = widens ? body.computeSize(SWT.DEFAULT, SWT.DEFAULT).x : 1;
    frame.setMinSize(
        least, body.computeSize(Math.max(least, frame.getClientArea().width), SWT.DEFAULT).y);
    body.layout(true, true);
  }
}

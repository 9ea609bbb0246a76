package org.kigumi.edit.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kigumi.edit.ui.board.PlanCanvas;
import org.kigumi.ui.Colours;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;

/** What the last action did or how to use the tool in hand, and where the pointer is. */
final class StatusBar {
  private final Composite root;
  private final Label message;

  StatusBar(Composite parent, OpenHouse open, PlanCanvas board) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).applyTo(root);
    message = new Label(root, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
    Label pointer = new Label(root, SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(290, SWT.DEFAULT).applyTo(pointer);
    board.feedback().onReadout(text -> pointer.setText(PlainLabels.literal(text)));
    open.addListener(
        aspect -> {
          if (aspect == OpenHouse.Aspect.MESSAGE && !root.isDisposed()) {
            show(open.message());
          }
        });
  }

  Control control() {
    return root;
  }

  private void show(OpenHouse.Message latest) {
    message.setText(PlainLabels.literal(latest.text()) + " ");
    message.setForeground(latest.refusal() ? Colours.of(Colours.ERROR) : null);
    if (message.computeSize(message.getSize().x, SWT.DEFAULT).y != message.getSize().y) {
      root.getParent().layout(true, true);
    }
  }
}

package org.kigumi.result.ui.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.kigumi.io.Messages;
import org.kigumi.ui.PlainLabels;

/** Asks which seconds of a run to export. */
final class WindowDialog extends Dialog {
  private static final Messages TEXT = Messages.of(WindowDialog.class);
  private static final int TENTHS = 10;

  private final String title;

  /** In tenths of a second. */
  private final int[] ends;

  WindowDialog(Shell parent, String title, double duration) {
    super(parent);
    this.title = title;
    ends = new int[] {0, (int) Math.ceil(duration * TENTHS)};
  }

  double from() {
    return (double) ends[0] / TENTHS;
  }

  double to() {
    return (double) ends[1] / TENTHS;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    addEnd(area, 0, TEXT.get("from"));
    addEnd(area, 1, TEXT.get("to"));
    return area;
  }

  private void addEnd(Composite area, int end, String label) {
    PlainLabels.plain(area, label);
    Spinner spinner = new Spinner(area, SWT.BORDER);
    spinner.setData("field", label);
    spinner.setValues(ends[end], 0, ends[1], 1, TENTHS, 5 * TENTHS);
    spinner.addListener(
        SWT.Modify,
        event -> {
          ends[end] = spinner.getSelection();
          getButton(IDialogConstants.OK_ID).setEnabled(ends[0] < ends[1]);
        });
  }
}

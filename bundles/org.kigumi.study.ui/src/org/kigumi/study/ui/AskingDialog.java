package org.kigumi.study.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.NumberStyle;
import org.kigumi.study.plan.StudyValue;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.form.FieldForm;
import org.kigumi.ui.form.FormTarget;

/** A dialog whose fields make one request. It stays open, with the reason, while they do not. */
abstract class AskingDialog<T> extends TitleAreaDialog {
  private final String title;
  private final String message;
  private Optional<T> request = Optional.empty();

  AskingDialog(Shell parent, String title, String message) {
    super(parent);
    this.title = title;
    this.message = message;
    setHelpAvailable(false);
  }

  abstract void fill(Composite area);

  abstract T read() throws InputException;

  /** Empty if the user cancels. */
  final Optional<T> ask() {
    return open() == OK ? request : Optional.empty();
  }

  /** A column of fields over a remark. */
  final void addFields(Composite area, List<FormField> fields, String hint, int width) {
    Composite column = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(column);
    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(column);
    FieldForm.grid(column, fields, FormTarget.watched(() -> setErrorMessage(null)), reason -> {});
    Label remark = PlainLabels.wrapping(column, hint);
    remark.setForeground(Colours.of(Colours.QUIET));
    ((GridData) remark.getLayoutData()).widthHint = width;
  }

  static double number(TextField field, double least, double most) throws InputException {
    return StudyValue.of(field.words(), NumberStyle.DECIMAL_POINT)
        .within(field.label(), least, most);
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    setMessage(PlainLabels.literal(message));
    Composite frame = (Composite) super.createDialogArea(parent);
    Composite area = new Composite(frame, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 10).spacing(16, 8).numColumns(2).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    fill(area);
    return frame;
  }

  @Override
  protected void okPressed() {
    try {
      request = Optional.of(read());
      super.okPressed();
    } catch (InputException refusal) {
      setErrorMessage(PlainLabels.literal(String.valueOf(refusal.getMessage())));
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}

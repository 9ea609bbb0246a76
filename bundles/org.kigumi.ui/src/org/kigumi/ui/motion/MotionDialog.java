package org.kigumi.ui.motion;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.FormField;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.form.FieldForm;
import org.kigumi.ui.form.FormTarget;

/** Fields beside a live preview of the motion that they give. OK waits until there is one. */
public class MotionDialog extends Dialog {
  private static final Point SIZE = new Point(1240, 720);
  private static final int FORM_WIDTH = 370;

  private final Form form;
  private Optional<MotionPane> pane = Optional.empty();
  private Optional<MotionReport> result = Optional.empty();

  /** What the fields give. A refusal here is a request, and not an error. */
  @FunctionalInterface
  public interface Reading {
    MotionPane.Source ofFields() throws InputException;
  }

  /**
   * @param naming fields that come first, and do not change the motion
   * @param hint stands under the fields
   * @param accept the text of the OK button
   */
  public record Form(
      String title,
      List<FormField> naming,
      List<FormField> fields,
      String hint,
      String accept,
      MotionPane.Use use,
      Reading reading) {}

  public MotionDialog(Shell parent, Form form) {
    super(parent);
    this.form = form;
  }

  /** Empty if the user cancels. */
  public final Optional<MotionReport> ask() {
    return open() == OK ? result : Optional.empty();
  }

  /** Adds to the column of fields, which has three columns. */
  protected void addUnderFields(Composite column) {
    // Most have nothing more.
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(form.title());
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Composite column = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(column);
    GridDataFactory.fillDefaults().hint(FORM_WIDTH, SWT.DEFAULT).applyTo(column);
    FieldForm.grid(column, form.naming(), FormTarget.watched(() -> {}), reason -> {});
    FieldForm.grid(column, form.fields(), FormTarget.watched(this::preview), reason -> {});
    PlainLabels.wrapping(column, form.hint()).setForeground(Colours.of(Colours.QUIET));
    addUnderFields(column);
    MotionPane made = new MotionPane(area, form.use(), this::takeResult);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(made.control());
    pane = Optional.of(made);
    return area;
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, form.accept(), true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    preview();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(SIZE.x, SIZE.y);
  }

  private void preview() {
    MotionPane shown = pane.orElseThrow();
    try {
      shown.show(form.reading().ofFields());
    } catch (InputException request) {
      shown.tell(String.valueOf(request.getMessage()), Colours.WARNING);
    }
  }

  private void takeResult() {
    result = pane.flatMap(MotionPane::report);
    getButton(IDialogConstants.OK_ID).setEnabled(result.isPresent());
  }
}

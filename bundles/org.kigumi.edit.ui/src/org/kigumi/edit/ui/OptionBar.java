package org.kigumi.edit.ui;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.form.FormField;
import org.kigumi.ui.Colours;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.form.FieldForm;

/**
 * What the tool in hand lays. With no options it keeps its height, so that the drawing does not
 * jump.
 */
final class OptionBar {
  private final OpenHouse open;
  private final Composite fields;
  private final GridData room =
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).create();
  private final int leastHeight;

  OptionBar(Composite parent, OpenHouse open) {
    this.open = open;
    fields = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .wrap(true)
        .margins(8, 3)
        .spacing(3)
        .center(true)
        .applyTo(fields);
    fields.setLayoutData(room);
    Combo sample = new Combo(fields, SWT.READ_ONLY);
    leastHeight = sample.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 6;
    sample.dispose();
    parent.addListener(SWT.Resize, event -> reflow());
  }

  /**
   * @param otherwise is shown where there are no options
   */
  void show(List<FormField> options, String otherwise) {
    Arrays.stream(fields.getChildren()).forEach(Control::dispose);
    // Options are no part of the house until something is laid with them.
    FieldForm.line(
        fields,
        options,
        (field, text) -> field.edit(text).action().apply(new EditContext(open.house())),
        reason -> open.tell(reason, !reason.isEmpty()));
    if (options.isEmpty()) {
      PlainLabels.plain(fields, otherwise).setForeground(Colours.of(Colours.QUIET));
    }
    reflow();
  }

  private void reflow() {
    room.heightHint =
        Math.max(
            leastHeight,
            fields.computeSize(Math.max(300, fields.getParent().getClientArea().width), SWT.DEFAULT)
                .y);
    fields.getParent().layout(true, true);
  }
}

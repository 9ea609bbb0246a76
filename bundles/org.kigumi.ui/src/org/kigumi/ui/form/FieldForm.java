package org.kigumi.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.edit.form.FormField;
import org.kigumi.ui.PlainLabels;

/** Fields in a grid of label, control and unit, or in a line that wraps. */
public final class FieldForm {
  // In pixels.
  private static final int NUMBER_WIDTH = 48;
  private static final int ARROW_WIDTH = 40;
  private static final int LEAST_CHOICE_WIDTH = 125;
  private static final int MOST_CHOICE_WIDTH = 300;
  private static final int LINES_HEIGHT = 150;

  private final List<FieldControl> controls = new ArrayList<>();

  private FieldForm() {}

  /** In a parent of three columns. */
  public static FieldForm grid(
      Composite parent, List<FormField> fields, FormTarget entry, Consumer<String> onVerdict) {
    FieldForm form = new FieldForm();
    for (FormField field : fields) {
      boolean lines = field.kind() == FormField.Kind.LINES;
      GridDataFactory.swtDefaults()
          .align(SWT.BEGINNING, lines ? SWT.BEGINNING : SWT.CENTER)
          .applyTo(PlainLabels.plain(parent, field.label()));
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(NUMBER_WIDTH, lines ? LINES_HEIGHT : SWT.DEFAULT)
          .span(field.unit().isEmpty() ? 2 : 1, 1)
          .applyTo(form.add(parent, field, entry, onVerdict));
      if (!field.unit().isEmpty()) {
        PlainLabels.plain(parent, field.unit());
      }
    }
    return form;
  }

  /** In a parent with a row layout. */
  public static FieldForm line(
      Composite parent, List<FormField> fields, FormTarget entry, Consumer<String> onVerdict) {
    FieldForm form = new FieldForm();
    for (FormField field : fields) {
      Composite cell = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults()
          .numColumns(3)
          .spacing(4, 0)
          .extendedMargins(0, field.unit().isEmpty() ? 0 : 8, 0, 0)
          .applyTo(cell);
      PlainLabels.plain(cell, field.label());
      GridDataFactory.swtDefaults()
          .hint(widthOf(field), SWT.DEFAULT)
          .applyTo(form.add(cell, field, entry, onVerdict));
      PlainLabels.plain(cell, field.unit());
    }
    return form;
  }

  /** As many fields, and of the same kinds, as it was made with. */
  public void show(List<FormField> fields) {
    IntStream.range(0, fields.size()).forEach(i -> controls.get(i).show(fields.get(i)));
  }

  public Optional<String> refusal() {
    return controls.stream()
        .map(FieldControl::refusal)
        .filter(reason -> !reason.isEmpty())
        .findFirst();
  }

  /** A list is as wide as its present choice needs, within bounds. */
  private static int widthOf(FormField field) {
    String shown =
        field.choices().stream()
            .filter(choice -> field.text().equals(Optional.of(choice.key())))
            .map(FormField.Choice::label)
            .findFirst()
            .orElse("");
    return field.kind() == FormField.Kind.TEXT
        ? NUMBER_WIDTH
        : Math.clamp(
            Math.round(DrawingMark.Caption.width(shown, 13)) + ARROW_WIDTH,
            LEAST_CHOICE_WIDTH,
            MOST_CHOICE_WIDTH);
  }

  private Control add(
      Composite parent, FormField field, FormTarget entry, Consumer<String> onVerdict) {
    controls.add(new FieldControl(parent, field, entry, onVerdict));
    return controls.getLast().control();
  }
}

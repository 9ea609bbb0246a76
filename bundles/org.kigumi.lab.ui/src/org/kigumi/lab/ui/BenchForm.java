package org.kigumi.lab.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.lab.CatalogueAccess;
import org.kigumi.lab.LabBench;
import org.kigumi.lab.LabParameter;
import org.kigumi.lab.LabSettings;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.form.FieldForm;
import org.kigumi.ui.form.FormTarget;

/** The fields of a bench's parameters. */
final class BenchForm {
  private static final Messages TEXT = Messages.of(BenchForm.class);

  private final LabBench bench;
  private final Map<LabParameter, FormField> fields = new LinkedHashMap<>();
  private final FieldForm form;

  /** In a parent of three columns. */
  BenchForm(Composite parent, LabBench bench, Runnable onChange) {
    this.bench = bench;
    bench
        .parameters()
        .forEach(parameter -> fields.put(parameter, field(parameter, parameter.example())));
    form =
        FieldForm.grid(
            parent, List.copyOf(fields.values()), FormTarget.watched(onChange), reason -> {});
    for (Control control : parent.getChildren()) {
      bench.parameters().stream()
          .filter(
              parameter ->
                  parameter.label().equals(control.getData("field")) && control instanceof Text)
          .forEach(parameter -> dress((Text) control, parameter));
    }
  }

  /** As they are now, for another thread. */
  LabSettings settings() {
    return new LabSettings(
        bench.parameters().stream()
            .collect(Collectors.toUnmodifiableMap(LabParameter::name, this::typed)),
        parameter -> TEXT.get("quoted", parameter.label()),
        CatalogueAccess.standard());
  }

  Optional<LabParameter> files() {
    return bench.parameters().stream()
        .filter(parameter -> parameter.kind() == LabParameter.Kind.FILES)
        .findFirst();
  }

  void enter(LabParameter parameter, String text) {
    fields.put(parameter, field(parameter, text));
    form.show(List.copyOf(fields.values()));
  }

  /** The user's catalogue may have changed. */
  void refreshEntries() {
    bench.parameters().stream()
        .filter(BenchForm::namesEntry)
        .forEach(parameter -> enter(parameter, typed(parameter)));
  }

  private String typed(LabParameter parameter) {
    return Objects.requireNonNull(fields.get(parameter)).text().orElse("");
  }

  private static void dress(Text text, LabParameter parameter) {
    text.setToolTipText(PlainLabels.literal(parameter.help()));
    if ((text.getStyle() & SWT.MULTI) != 0) {
      // Paths are long, so lines stand under their label and take the whole width.
      List<Control> siblings = List.of(text.getParent().getChildren());
      ((GridData) siblings.get(siblings.indexOf(text) - 1).getLayoutData()).horizontalSpan = 3;
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .span(3, 1)
          .hint(100, 3 * text.getLineHeight())
          .applyTo(text);
    }
  }

  private static boolean namesEntry(LabParameter parameter) {
    return parameter.kind() == LabParameter.Kind.JOINT
        || parameter.kind() == LabParameter.Kind.ENTRY;
  }

  private static FormField field(LabParameter parameter, String text) {
    return switch (parameter.kind()) {
      case NUMBER, WHOLE, TEXT ->
          new TextField(parameter.label(), parameter.measure().symbol(), text);
      case LINES, FILES -> TextField.lines(parameter.label(), text);
      case CHOICE ->
          pick(
              parameter,
              parameter.choices().stream()
                  .map(key -> new FormField.Choice(key, parameter.labelOf(key))),
              text);
      case JOINT, ENTRY -> pick(parameter, entries(parameter), text);
    };
  }

  private static FormField pick(
      LabParameter parameter, Stream<FormField.Choice> choices, String text) {
    boolean mayBeEmpty = parameter.example().isEmpty() || namesEntry(parameter);
    return new ChoiceField(
        parameter.label(),
        Stream.concat(Stream.of(new FormField.Choice("", "–")).filter(none -> mayBeEmpty), choices)
            .toList(),
        text);
  }

  /** A catalogue that cannot be read offers nothing, and says why when an entry is asked for. */
  private static Stream<FormField.Choice> entries(LabParameter parameter) {
    try {
      return CatalogueAccess.standard().offers(parameter).stream()
          .map(entry -> new FormField.Choice(entry.getId(), BuiltInCatalogue.nameOf(entry)));
    } catch (InputException unreadable) {
      return Stream.of();
    }
  }
}

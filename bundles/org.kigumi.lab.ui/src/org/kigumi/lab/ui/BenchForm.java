package org.kigumi.lab.ui;

import org.kigumi.model.catalogue.BuiltInCatalogue;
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
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.edit.form.Words;
import org.kigumi.lab.Bench;
import org.kigumi.lab.Catalogues;
import org.kigumi.lab.Parameter;
import org.kigumi.lab.Settings;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.ui.Labels;
import org.kigumi.ui.form.Entry;
import org.kigumi.ui.form.FieldForm;

/** The fields of a bench's parameters. */
final class BenchForm {
  private static final Messages TEXT = Messages.of(BenchForm.class);

  private final Bench bench;
  private final Map<Parameter, Field> fields = new LinkedHashMap<>();
  private final FieldForm form;

  /** In a parent of three columns. */
  BenchForm(Composite parent, Bench bench, Runnable onChange) {
    this.bench = bench;
    bench
        .parameters()
        .forEach(parameter -> fields.put(parameter, field(parameter, parameter.example())));
    form =
        FieldForm.grid(parent, List.copyOf(fields.values()), Entry.watched(onChange), reason -> {});
    for (Control control : parent.getChildren()) {
      bench.parameters().stream()
          .filter(
              parameter ->
                  parameter.label().equals(control.getData("field")) && control instanceof Text)
          .forEach(parameter -> dress((Text) control, parameter));
    }
  }

  /** As they are now, for another thread. */
  Settings settings() {
    return new Settings(
        bench.parameters().stream()
            .collect(Collectors.toUnmodifiableMap(Parameter::name, this::typed)),
        parameter -> TEXT.get("quoted", parameter.label()),
        Catalogues.standard());
  }

  Optional<Parameter> files() {
    return bench.parameters().stream()
        .filter(parameter -> parameter.kind() == Parameter.Kind.FILES)
        .findFirst();
  }

  void enter(Parameter parameter, String text) {
    fields.put(parameter, field(parameter, text));
    form.show(List.copyOf(fields.values()));
  }

  /** The user's catalogue may have changed. */
  void refreshEntries() {
    bench.parameters().stream()
        .filter(BenchForm::namesEntry)
        .forEach(parameter -> enter(parameter, typed(parameter)));
  }

  private String typed(Parameter parameter) {
    return Objects.requireNonNull(fields.get(parameter)).text().orElse("");
  }

  private static void dress(Text text, Parameter parameter) {
    text.setToolTipText(Labels.literal(parameter.help()));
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

  private static boolean namesEntry(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.JOINT || parameter.kind() == Parameter.Kind.ENTRY;
  }

  private static Field field(Parameter parameter, String text) {
    return switch (parameter.kind()) {
      case NUMBER, WHOLE, TEXT -> new Words(parameter.label(), parameter.measure().symbol(), text);
      case LINES, FILES -> Words.lines(parameter.label(), text);
      case CHOICE ->
          pick(
              parameter,
              parameter.choices().stream()
                  .map(key -> new Field.Choice(key, parameter.labelOf(key))),
              text);
      case JOINT, ENTRY -> pick(parameter, entries(parameter), text);
    };
  }

  private static Field pick(Parameter parameter, Stream<Field.Choice> choices, String text) {
    boolean mayBeEmpty = parameter.example().isEmpty() || namesEntry(parameter);
    return new Pick(
        parameter.label(),
        Stream.concat(Stream.of(new Field.Choice("", "–")).filter(none -> mayBeEmpty), choices)
            .toList(),
        text);
  }

  /** A catalogue that cannot be read offers nothing, and says why when an entry is asked for. */
  private static Stream<Field.Choice> entries(Parameter parameter) {
    try {
      return Catalogues.standard().offers(parameter).stream()
          .map(entry -> new Field.Choice(entry.getId(), BuiltInCatalogue.nameOf(entry)));
    } catch (InputException unreadable) {
      return Stream.of();
    }
  }
}

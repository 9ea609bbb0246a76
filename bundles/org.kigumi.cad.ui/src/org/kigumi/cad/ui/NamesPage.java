package org.kigumi.cad.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kigumi.cad.mapping.Choices;
import org.kigumi.cad.mapping.Mapping;
import org.kigumi.cad.mapping.Rule;
import org.kigumi.cad.mapping.Usual;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.ui.Attempt;
import org.kigumi.ui.Labels;
import org.kigumi.ui.form.Entry;
import org.kigumi.ui.form.FieldForm;

/** Every name that the file uses, and what it stands for. */
final class NamesPage extends SessionPage {
  private static final Messages TEXT = Messages.of(NamesPage.class);

  private Optional<Listing> listing = Optional.empty();
  private Optional<Composite> editor = Optional.empty();
  private List<Choices.Choice> names = List.of();
  private Optional<Rule> current = Optional.empty();

  NamesPage(Session session) {
    super("names", session);
  }

  @Override
  void fill(Composite root) {
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(root);
    Labels.wrapping(root, TEXT.get("names.lead"));
    Listing table =
        new Listing(
            root,
            Stream.of("kind", "text", "count", "target", "ground")
                .map(key -> TEXT.get("names." + key))
                .toList(),
            170,
            280,
            70,
            300,
            120);
    listing = Optional.of(table);
    table.onSelect(row -> edit(names.get(row).rule()));
    Composite fields = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(fields);
    GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 76).applyTo(fields);
    editor = Optional.of(fields);
    Button keep = new Button(root, SWT.PUSH);
    keep.setText(TEXT.get("names.keep"));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(keep);
    keep.addListener(SWT.Selection, event -> Attempt.orTell(getShell(), getTitle(), this::keep));
  }

  @Override
  void show(Optional<Session.Preview> preview) {
    names =
        preview.stream()
            .flatMap(made -> made.report().imported().choices().stream())
            .filter(
                name ->
                    name.rule().kind() != Rule.Kind.USUAL
                        || Usual.withId(name.rule().text())
                            .filter(Questions.ASKED::contains)
                            .isEmpty())
            .sorted(Comparator.comparing(name -> name.rule().kind() == Rule.Kind.USUAL))
            .toList();
    Map<Object, List<Field.Choice>> offers = new HashMap<>();
    listing.ifPresent(
        table -> {
          table.show(names.stream().map(name -> rowOf(name, offers)).toList());
          table.select(
              IntStream.range(0, names.size())
                  .filter(
                      row ->
                          current.filter(rule -> rule.isRivalOf(names.get(row).rule())).isPresent())
                  .findFirst()
                  .orElse(-1));
        });
  }

  private static List<String> rowOf(Choices.Choice name, Map<Object, List<Field.Choice>> offers) {
    Rule rule = name.rule();
    List<Field.Choice> offered =
        offers.computeIfAbsent(
            rule.kind() == Rule.Kind.USUAL ? rule.text() : rule.kind(), key -> Targets.of(rule));
    return List.of(
        rule.kind().label(),
        textOf(rule),
        String.valueOf(name.count()),
        Targets.labelOf(rule, offered),
        name.ground().label());
  }

  private static String textOf(Rule rule) {
    return Usual.withId(rule.text())
        .filter(usual -> rule.kind() == Rule.Kind.USUAL)
        .map(Usual::label)
        .orElse(rule.text());
  }

  /** A wall may stand for two layers, such as the boards of both its faces. */
  private void edit(Rule rule) {
    current = Optional.of(rule);
    List<Field.Choice> offered = Targets.of(rule);
    List<String> ids = List.of(rule.target().split("\\+", 2));
    Pick first =
        new Pick(
            TEXT.get("names.target"),
            Stream.concat(
                    Stream.of(new Field.Choice("", TEXT.get("names.noRule"))), offered.stream())
                .toList(),
            ids.getFirst());
    Pick second =
        new Pick(TEXT.get("names.second"), offered, ids.size() > 1 ? ids.getLast() : Rule.NOTHING);
    Entry entry =
        Entry.watched(
            () -> {
              boolean single = first.key().matches("-?") || second.key().equals(Rule.NOTHING);
              session.questions.add(
                  new Rule(
                      rule.kind(),
                      rule.text(),
                      single ? first.key() : first.key() + "+" + second.key()));
              session.update();
            });
    editor.ifPresent(
        fields -> {
          Arrays.stream(fields.getChildren()).forEach(Control::dispose);
          FieldForm.grid(
              fields,
              rule.kind() == Rule.Kind.WALL ? List.of(first, second) : List.of(first),
              entry,
              reason -> {});
          fields.layout();
        });
  }

  private void keep() throws InputException {
    session.questions.rules().write(Mapping.kept());
    setMessage(Labels.literal(TEXT.get("names.kept", Mapping.kept())), INFORMATION);
  }
}

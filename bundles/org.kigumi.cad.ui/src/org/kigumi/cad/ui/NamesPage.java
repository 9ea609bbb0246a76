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
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.io.Messages;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.form.FieldForm;
import org.kigumi.ui.form.FormTarget;

/** Every name that the file uses, and what it stands for. */
final class NamesPage extends SessionPage {
  private static final Messages TEXT = Messages.of(NamesPage.class);

  private Optional<VirtualTable> listing = Optional.empty();
  private Optional<Composite> editor = Optional.empty();
  private List<MappingLookup.Choice> names = List.of();
  private Optional<MappingRule> current = Optional.empty();

  NamesPage(ImportWizardModel session) {
    super("names", session);
  }

  @Override
  void fill(Composite root) {
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(root);
    PlainLabels.wrapping(root, TEXT.get("names.lead"));
    VirtualTable table =
        new VirtualTable(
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
    keep.addListener(SWT.Selection, event -> UserAction.orTell(getShell(), getTitle(), this::keep));
  }

  @Override
  void show(Optional<ImportWizardModel.Preview> preview) {
    names =
        preview.stream()
            .flatMap(made -> made.report().imported().choices().stream())
            .filter(
                name ->
                    name.rule().kind() != MappingRule.Kind.USUAL
                        || DefaultSpecification.withId(name.rule().text())
                            .filter(ImportFields.ASKED::contains)
                            .isEmpty())
            .sorted(Comparator.comparing(name -> name.rule().kind() == MappingRule.Kind.USUAL))
            .toList();
    Map<Object, List<FormField.Choice>> offers = new HashMap<>();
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

  private static List<String> rowOf(
      MappingLookup.Choice name, Map<Object, List<FormField.Choice>> offers) {
    MappingRule rule = name.rule();
    List<FormField.Choice> offered =
        offers.computeIfAbsent(
            rule.kind() == MappingRule.Kind.USUAL ? rule.text() : rule.kind(),
            key -> RuleTargets.of(rule));
    return List.of(
        rule.kind().label(),
        textOf(rule),
        String.valueOf(name.count()),
        RuleTargets.labelOf(rule, offered),
        name.ground().label());
  }

  private static String textOf(MappingRule rule) {
    return DefaultSpecification.withId(rule.text())
        .filter(usual -> rule.kind() == MappingRule.Kind.USUAL)
        .map(DefaultSpecification::label)
        .orElse(rule.text());
  }

  /** A wall may stand for two layers, such as the boards of both its faces. */
  private void edit(MappingRule rule) {
    current = Optional.of(rule);
    List<FormField.Choice> offered = RuleTargets.of(rule);
    List<String> ids = List.of(rule.target().split("\\+", 2));
    ChoiceField first =
        new ChoiceField(
            TEXT.get("names.target"),
            Stream.concat(
                    Stream.of(new FormField.Choice("", TEXT.get("names.noRule"))), offered.stream())
                .toList(),
            ids.getFirst());
    ChoiceField second =
        new ChoiceField(
            TEXT.get("names.second"),
            offered,
            ids.size() > 1 ? ids.getLast() : MappingRule.NOTHING);
    FormTarget entry =
        FormTarget.watched(
            () -> {
              boolean single =
                  first.key().matches("-?") || second.key().equals(MappingRule.NOTHING);
              session.questions.add(
                  new MappingRule(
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
              rule.kind() == MappingRule.Kind.WALL ? List.of(first, second) : List.of(first),
              entry,
              reason -> {});
          fields.layout();
        });
  }

  private void keep() throws InputException {
    session.questions.rules().write(MappingTable.kept());
    setMessage(PlainLabels.literal(TEXT.get("names.kept", MappingTable.kept())), INFORMATION);
  }
}

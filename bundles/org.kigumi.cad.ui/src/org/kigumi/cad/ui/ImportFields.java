package org.kigumi.cad.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Footing;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.ui.MyCatalogue;

/** The user's answers, as the fields of a form. */
final class ImportFields {
  private static final Messages TEXT = Messages.of(ImportFields.class);

  /** Those that matter to every house, and are asked at once. */
  static final List<DefaultSpecification> ASKED =
      List.of(
          DefaultSpecification.COLUMN_JOINT,
          DefaultSpecification.BEAM_JOINT,
          DefaultSpecification.WALL,
          DefaultSpecification.FLOOR,
          DefaultSpecification.ROOFING,
          DefaultSpecification.OUTER_WALLS);

  private final TextField file = TextField.file(TEXT.get("file"));
  private final ChoiceField level =
      new ChoiceField(
          TEXT.get("level"),
          IntStream.rangeClosed(1, ImportOptions.WITH_JOINTS)
              .mapToObj(
                  each -> new FormField.Choice(String.valueOf(each), ImportOptions.labelOf(each)))
              .toList(),
          String.valueOf(ImportOptions.WITH_JOINTS));
  private final TextField weights = new TextField(TEXT.get("weights"), "kN", "");
  private final ChoiceField base =
      pick(
          "base",
          Stream.concat(
              Stream.of(choice("base", "")),
              Literals.FOOTING.getELiterals().stream()
                  .map(each -> new FormField.Choice(each.getLiteral(), MetamodelLabels.of(each)))));
  private final ChoiceField heights =
      pick("heights", Stream.of(choice("heights", "snap"), choice("heights", "keep")));
  private final ChoiceField module =
      pick(
          "module",
          Stream.concat(
              Stream.of(choice("module", "auto"), choice("module", "none")),
              ImportOptions.COMMON_MODULES.stream()
                  .map(size -> Numbers.brief(size * 1000))
                  .map(size -> new FormField.Choice(size, size + " mm"))));
  private final ChoiceField beamHeight =
      pick(
          "beamHeight",
          Arrays.stream(BeamHeight.values()).map(each -> choice("beamHeight", each.name())));
  private final Map<DefaultSpecification, ChoiceField> usuals =
      new EnumMap<>(DefaultSpecification.class);
  private MappingTable rules = MappingTable.EMPTY;
  private String trouble = "";

  ImportFields(Optional<Path> given) {
    given.ifPresent(
        path -> file.set(path.toString(), new EditContext(KigumiFactory.eINSTANCE.createHouse())));
    try {
      rules = MappingTable.mine();
    } catch (InputException unreadable) {
      trouble = String.valueOf(unreadable.getMessage());
    }
    MappingLookup start = new MappingLookup(rules, List.of());
    ASKED.forEach(
        usual ->
            usuals.put(
                usual,
                new ChoiceField(
                    usual.label(),
                    RuleTargets.of(new MappingRule(MappingRule.Kind.USUAL, usual.id(), "")),
                    start.usual(usual))));
  }

  List<FormField> ofFile() {
    return List.of(file, level, weights, base, heights, module, beamHeight);
  }

  List<FormField> ofUsuals() {
    return ASKED.stream().<FormField>map(usuals::get).toList();
  }

  Optional<Path> file() {
    return file.words().isEmpty() ? Optional.empty() : Optional.of(Path.of(file.words()));
  }

  BeamHeight beamHeight() {
    return BeamHeight.valueOf(beamHeight.key());
  }

  void add(MappingRule rule) {
    rules = rules.with(rule);
  }

  /** Refused while the kept table cannot be read, so that it is neither ignored nor overwritten. */
  MappingTable rules() throws InputException {
    if (!trouble.isEmpty()) {
      throw new InputException(trouble);
    }
    MappingTable all = rules;
    for (DefaultSpecification usual : ASKED) {
      if (!usuals.get(usual).key().equals(new MappingLookup(rules, List.of()).usual(usual))) {
        all =
            all.with(new MappingRule(MappingRule.Kind.USUAL, usual.id(), usuals.get(usual).key()));
      }
    }
    return all;
  }

  ImportOptions answers() throws InputException {
    boolean keepHeights = heights.key().equals("keep");
    return new ImportOptions(
        Integer.parseInt(level.key()),
        keepHeights,
        ImportOptions.modulesOf(module.key()),
        Footing.VALUES.stream().filter(each -> each.getLiteral().equals(base.key())).findFirst(),
        ImportOptions.weightsOf(weights.words()),
        rules(),
        List.copyOf(EcoreUtil.copyAll(MyCatalogue.entries())),
        keepHeights || !module.key().equals("auto"));
  }

  private static ChoiceField pick(String key, Stream<FormField.Choice> choices) {
    List<FormField.Choice> all = choices.toList();
    return new ChoiceField(TEXT.get(key), all, all.getFirst().key());
  }

  private static FormField.Choice choice(String question, String key) {
    return new FormField.Choice(key, TEXT.get(question + "." + (key.isEmpty() ? "unsaid" : key)));
  }
}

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
import org.kigumi.cad.framing.Answers;
import org.kigumi.cad.mapping.Choices;
import org.kigumi.cad.mapping.Mapping;
import org.kigumi.cad.mapping.Rule;
import org.kigumi.cad.mapping.Usual;
import org.kigumi.edit.Workshop;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.edit.form.Words;
import org.kigumi.model.Footing;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.Names;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;
import org.kigumi.ui.MyCatalogue;

/** The user's answers, as the fields of a form. */
final class Questions {
  private static final Messages TEXT = Messages.of(Questions.class);

  /** Those that matter to every house, and are asked at once. */
  static final List<Usual> ASKED =
      List.of(
          Usual.COLUMN_JOINT,
          Usual.BEAM_JOINT,
          Usual.WALL,
          Usual.FLOOR,
          Usual.ROOFING,
          Usual.OUTER_WALLS);

  private final Words file = Words.file(TEXT.get("file"));
  private final Pick level =
      new Pick(
          TEXT.get("level"),
          IntStream.rangeClosed(1, Answers.WITH_JOINTS)
              .mapToObj(each -> new Field.Choice(String.valueOf(each), Answers.labelOf(each)))
              .toList(),
          String.valueOf(Answers.WITH_JOINTS));
  private final Words weights = new Words(TEXT.get("weights"), "kN", "");
  private final Pick base =
      pick(
          "base",
          Stream.concat(
              Stream.of(choice("base", "")),
              Literals.FOOTING.getELiterals().stream()
                  .map(each -> new Field.Choice(each.getLiteral(), Names.of(each)))));
  private final Pick heights =
      pick("heights", Stream.of(choice("heights", "snap"), choice("heights", "keep")));
  private final Pick module =
      pick(
          "module",
          Stream.concat(
              Stream.of(choice("module", "auto"), choice("module", "none")),
              Answers.COMMON_MODULES.stream()
                  .map(size -> Numbers.brief(size * 1000))
                  .map(size -> new Field.Choice(size, size + " mm"))));
  private final Pick beamHeight =
      pick(
          "beamHeight",
          Arrays.stream(BeamHeight.values()).map(each -> choice("beamHeight", each.name())));
  private final Map<Usual, Pick> usuals = new EnumMap<>(Usual.class);
  private Mapping rules = Mapping.EMPTY;
  private String trouble = "";

  Questions(Optional<Path> given) {
    given.ifPresent(
        path -> file.set(path.toString(), new Workshop(KigumiFactory.eINSTANCE.createHouse())));
    try {
      rules = Mapping.mine();
    } catch (InputException unreadable) {
      trouble = String.valueOf(unreadable.getMessage());
    }
    Choices start = new Choices(rules, List.of());
    ASKED.forEach(
        usual ->
            usuals.put(
                usual,
                new Pick(
                    usual.label(),
                    Targets.of(new Rule(Rule.Kind.USUAL, usual.id(), "")),
                    start.usual(usual))));
  }

  List<Field> ofFile() {
    return List.of(file, level, weights, base, heights, module, beamHeight);
  }

  List<Field> ofUsuals() {
    return ASKED.stream().<Field>map(usuals::get).toList();
  }

  Optional<Path> file() {
    return file.words().isEmpty() ? Optional.empty() : Optional.of(Path.of(file.words()));
  }

  BeamHeight beamHeight() {
    return BeamHeight.valueOf(beamHeight.key());
  }

  void add(Rule rule) {
    rules = rules.with(rule);
  }

  /** Refused while the kept table cannot be read, so that it is neither ignored nor overwritten. */
  Mapping rules() throws InputException {
    if (!trouble.isEmpty()) {
      throw new InputException(trouble);
    }
    Mapping all = rules;
    for (Usual usual : ASKED) {
      if (!usuals.get(usual).key().equals(new Choices(rules, List.of()).usual(usual))) {
        all = all.with(new Rule(Rule.Kind.USUAL, usual.id(), usuals.get(usual).key()));
      }
    }
    return all;
  }

  Answers answers() throws InputException {
    boolean keepHeights = heights.key().equals("keep");
    return new Answers(
        Integer.parseInt(level.key()),
        keepHeights,
        Answers.modulesOf(module.key()),
        Footing.VALUES.stream().filter(each -> each.getLiteral().equals(base.key())).findFirst(),
        Answers.weightsOf(weights.words()),
        rules(),
        List.copyOf(EcoreUtil.copyAll(MyCatalogue.entries())),
        keepHeights || !module.key().equals("auto"));
  }

  private static Pick pick(String key, Stream<Field.Choice> choices) {
    List<Field.Choice> all = choices.toList();
    return new Pick(TEXT.get(key), all, all.getFirst().key());
  }

  private static Field.Choice choice(String question, String key) {
    return new Field.Choice(key, TEXT.get(question + "." + (key.isEmpty() ? "unsaid" : key)));
  }
}

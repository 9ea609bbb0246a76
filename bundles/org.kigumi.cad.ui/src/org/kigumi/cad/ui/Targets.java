package org.kigumi.cad.ui;

import org.kigumi.model.catalogue.BuiltInCatalogue;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.kigumi.cad.framing.Stock;
import org.kigumi.cad.mapping.Purpose;
import org.kigumi.cad.mapping.Rule;
import org.kigumi.cad.mapping.Usual;
import org.kigumi.edit.Library;
import org.kigumi.edit.form.Field;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.text.Messages;
import org.kigumi.ui.MyCatalogue;

/** What a rule may be given. */
final class Targets {
  private static final Messages TEXT = Messages.of(Targets.class);
  private static final String TENSION = "-tension";

  private Targets() {}

  static List<Field.Choice> of(Rule rule) {
    Optional<Usual> usual =
        Usual.withId(rule.text()).filter(each -> rule.kind() == Rule.Kind.USUAL);
    Stream<Field.Choice> offered =
        switch (rule.kind()) {
          case USUAL -> entries(usual.orElseThrow().use());
          case ROLE ->
              Purpose.all().stream()
                  .map(purpose -> new Field.Choice(purpose, Purpose.label(purpose)));
          case TIMBER -> entries(Literals.MEMBER__TIMBER);
          case WALL -> entries(Literals.WALL__CURVE);
          case FLOOR -> entries(Literals.FLOOR__CURVE);
          case ROOF -> entries(Literals.ROOF__FINISH);
          case JOINT -> entries(Literals.MEMBER__START_JOINT);
          case BRACE ->
              entries(Literals.BRACE__TENSION_CURVE)
                  .filter(each -> each.key().endsWith(TENSION))
                  .map(
                      each ->
                          new Field.Choice(
                              each.key().replaceFirst(TENSION + "$", ""), each.label()));
        };
    return Stream.concat(
            offered,
            Stream.of(new Field.Choice(Rule.NOTHING, TEXT.get("nothing")))
                .filter(nothing -> rule.mayBeNothing()))
        .toList();
  }

  static String labelOf(Rule rule, List<Field.Choice> offered) {
    if (rule.target().isEmpty()) {
      return TEXT.get(
          switch (rule.kind()) {
            case ROLE, BRACE -> "byShape";
            case JOINT -> "nothing";
            case WALL, FLOOR -> "asUsualLayer";
            default -> "asUsual";
          });
    }
    return Arrays.stream(rule.target().split("\\+"))
        .map(
            id ->
                offered.stream()
                    .filter(each -> each.key().equals(id))
                    .map(Field.Choice::label)
                    .findFirst()
                    .orElseGet(() -> TEXT.get("unoffered", id)))
        .collect(Collectors.joining(" + "));
  }

  private static Stream<Field.Choice> entries(EReference use) {
    Stream<Specification> ofImports =
        Stock.ofImports().stream()
            .filter(entry -> entry instanceof Joint && use.getEReferenceType().isInstance(entry));
    return Stream.concat(
            new Library(KigumiFactory.eINSTANCE.createHouse(), MyCatalogue.entries())
                .choicesFor(use).stream(),
            ofImports)
        .map(entry -> new Field.Choice(String.valueOf(entry.getId()), BuiltInCatalogue.nameOf(entry)));
  }
}

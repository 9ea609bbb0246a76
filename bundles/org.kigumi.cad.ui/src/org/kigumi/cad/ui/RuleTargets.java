package org.kigumi.cad.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.kigumi.cad.framing.EntryResolver;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.RoleTarget;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.form.FormField;
import org.kigumi.io.Messages;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.ui.MyCatalogue;

/** What a rule may be given. */
final class RuleTargets {
  private static final Messages TEXT = Messages.of(RuleTargets.class);
  private static final String TENSION = "-tension";

  private RuleTargets() {}

  static List<FormField.Choice> of(MappingRule rule) {
    Optional<DefaultSpecification> usual =
        DefaultSpecification.withId(rule.text())
            .filter(each -> rule.kind() == MappingRule.Kind.USUAL);
    Stream<FormField.Choice> offered =
        switch (rule.kind()) {
          case USUAL -> entries(usual.orElseThrow().use());
          case ROLE ->
              RoleTarget.all().stream()
                  .map(purpose -> new FormField.Choice(purpose, RoleTarget.label(purpose)));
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
                          new FormField.Choice(
                              each.key().replaceFirst(TENSION + "$", ""), each.label()));
        };
    return Stream.concat(
            offered,
            Stream.of(new FormField.Choice(MappingRule.NOTHING, TEXT.get("nothing")))
                .filter(nothing -> rule.mayBeNothing()))
        .toList();
  }

  static String labelOf(MappingRule rule, List<FormField.Choice> offered) {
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
                    .map(FormField.Choice::label)
                    .findFirst()
                    .orElseGet(() -> TEXT.get("unoffered", id)))
        .collect(Collectors.joining(" + "));
  }

  private static Stream<FormField.Choice> entries(EReference use) {
    Stream<Specification> ofImports =
        EntryResolver.ofImports().stream()
            .filter(entry -> entry instanceof Joint && use.getEReferenceType().isInstance(entry));
    return Stream.concat(
            new SpecificationLibrary(KigumiFactory.eINSTANCE.createHouse(), MyCatalogue.entries())
                .choicesFor(use).stream(),
            ofImports)
        .map(
            entry ->
                new FormField.Choice(
                    String.valueOf(entry.getId()), BuiltInCatalogue.nameOf(entry)));
  }
}

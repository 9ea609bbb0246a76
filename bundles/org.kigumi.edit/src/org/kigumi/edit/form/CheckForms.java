package org.kigumi.edit.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.file.CheckInputs;

/** Everything that the design checks ask of a house, in one set of tabs. */
public record CheckForms(FormFactory forms, House house) {
  private static final Messages TEXT = Messages.of(CheckForms.class);

  public List<FormTab> tabs() {
    List<FormTab> tabs =
        new ArrayList<>(
            List.of(
                new FormTab(TEXT.get("tab.site"), forms.ofPart(house, Literals.HOUSE__SITE)),
                new FormTab(TEXT.get("tab.method"), forms.ofPart(house, Literals.HOUSE__DESIGN)),
                new FormTab(
                    TEXT.get("tab.multipliers"),
                    byId(
                        usedAs(Literals.WALL__CURVE, Literals.BRACE__TENSION_CURVE),
                        Literals.CURVE__MULTIPLIER)),
                new FormTab(
                    TEXT.get("tab.ratings"),
                    byId(
                        usedAs(
                            Literals.MEMBER__START_JOINT,
                            Literals.MEMBER__END_JOINT,
                            Literals.INNER_JOINT__JOINT),
                        Literals.JOINT__ALLOWABLE_TENSION)),
                new FormTab(
                    TEXT.get("tab.cases"),
                    byId(
                        house.getLoadCases().stream()
                            .filter(ShakeCase.class::isInstance)
                            .map(Item.class::cast),
                        Literals.SHAKE_CASE__JUDGED_AS))));
    List<Level> floors = HouseLevels.floors(house);
    floors.stream()
        .limit(Math.max(0, floors.size() - 1))
        .forEach(
            level ->
                tabs.add(
                    new FormTab(
                        String.valueOf(level.getId()),
                        forms.fields(List.of(level), CheckInputs.OF_LEVEL))));
    return tabs.stream().filter(tab -> !tab.fields().isEmpty()).toList();
  }

  private Stream<Item> usedAs(EReference... references) {
    return house.getElements().stream()
        .flatMap(
            element ->
                Arrays.stream(references)
                    .filter(
                        reference ->
                            reference.getEContainingClass().isInstance(element)
                                && element.eIsSet(reference))
                    .map(reference -> (Item) element.eGet(reference)))
        .filter(entry -> entry.eContainer() == house)
        .distinct();
  }

  private static List<FormField> byId(Stream<Item> items, EAttribute attribute) {
    return items
        .<FormField>map(
            item -> {
              FormField field = AttributeField.of(item, attribute);
              return new DelegatingField(field, String.valueOf(item.getId()), field::set);
            })
        .toList();
  }
}

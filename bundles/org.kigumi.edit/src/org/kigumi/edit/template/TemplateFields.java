package org.kigumi.edit.template;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.NumberField;
import org.kigumi.io.Messages;
import org.kigumi.model.catalogue.BuiltInCatalogue;

/** A template as fields to fill in. */
public final class TemplateFields {
  private static final Messages TEXT = Messages.of(TemplateFields.class);

  private final HouseTemplate.Kind kind;
  private final NumberField baysX;
  private final NumberField baysY;
  private final NumberField module;
  private final NumberField height;
  private final ChoiceField storeys;
  private final ChoiceField shape;
  private final ChoiceField roofing;

  public TemplateFields(HouseTemplate usual) {
    kind = usual.kind();
    baysX = NumberField.count(TEXT.get("field.baysX"), usual.baysX(), HouseTemplate.MOST_BAYS);
    baysY = NumberField.count(TEXT.get("field.baysY"), usual.baysY(), HouseTemplate.MOST_BAYS);
    module =
        NumberField.length(
            TEXT.get("field.module"),
            usual.module(),
            HouseTemplate.LEAST_MODULE,
            HouseTemplate.MOST_MODULE);
    height =
        NumberField.length(
            TEXT.get("field.height"),
            usual.storeyHeight(),
            HouseTemplate.LEAST_HEIGHT,
            HouseTemplate.MOST_HEIGHT);
    storeys =
        new ChoiceField(
            TEXT.get("field.storeys"),
            IntStream.rangeClosed(1, HouseTemplate.MOST_STOREYS)
                .mapToObj(count -> new FormField.Choice("" + count, "" + count))
                .toList(),
            "" + usual.storeys());
    shape =
        new ChoiceField(
            TEXT.get("field.roof"),
            List.of(
                new FormField.Choice("false", TEXT.get("roof.gable")),
                new FormField.Choice("true", TEXT.get("roof.hip"))),
            "" + usual.hipped());
    roofing =
        new ChoiceField(
            TEXT.get("field.roofing"),
            HouseTemplate.ROOFINGS.stream()
                .map(
                    id ->
                        new FormField.Choice(
                            id, BuiltInCatalogue.nameOf(HouseTemplate.roofing(id))))
                .toList(),
            usual.roofing());
  }

  public HouseTemplate.Kind kind() {
    return kind;
  }

  public List<FormField> all() {
    return Stream.<FormField>of(baysX, baysY, module, storeys, height, shape, roofing)
        .filter(field -> kind != HouseTemplate.Kind.EMPTY || field != shape && field != roofing)
        .toList();
  }

  public HouseTemplate template() {
    return new HouseTemplate(
        kind,
        (int) baysX.value(),
        (int) baysY.value(),
        module.value(),
        Integer.parseInt(storeys.key()),
        height.value(),
        Boolean.parseBoolean(shape.key()),
        roofing.key());
  }
}

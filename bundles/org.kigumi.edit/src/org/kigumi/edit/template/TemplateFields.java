package org.kigumi.edit.template;

import org.kigumi.model.catalogue.BuiltInCatalogue;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.edit.form.Amount;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.text.Messages;

/** A template as fields to fill in. */
public final class TemplateFields {
  private static final Messages TEXT = Messages.of(TemplateFields.class);

  private final Template.Kind kind;
  private final Amount baysX;
  private final Amount baysY;
  private final Amount module;
  private final Amount height;
  private final Pick storeys;
  private final Pick shape;
  private final Pick roofing;

  public TemplateFields(Template usual) {
    kind = usual.kind();
    baysX = Amount.count(TEXT.get("field.baysX"), usual.baysX(), Template.MOST_BAYS);
    baysY = Amount.count(TEXT.get("field.baysY"), usual.baysY(), Template.MOST_BAYS);
    module =
        Amount.length(
            TEXT.get("field.module"), usual.module(), Template.LEAST_MODULE, Template.MOST_MODULE);
    height =
        Amount.length(
            TEXT.get("field.height"),
            usual.storeyHeight(),
            Template.LEAST_HEIGHT,
            Template.MOST_HEIGHT);
    storeys =
        new Pick(
            TEXT.get("field.storeys"),
            IntStream.rangeClosed(1, Template.MOST_STOREYS)
                .mapToObj(count -> new Field.Choice("" + count, "" + count))
                .toList(),
            "" + usual.storeys());
    shape =
        new Pick(
            TEXT.get("field.roof"),
            List.of(
                new Field.Choice("false", TEXT.get("roof.gable")),
                new Field.Choice("true", TEXT.get("roof.hip"))),
            "" + usual.hipped());
    roofing =
        new Pick(
            TEXT.get("field.roofing"),
            Template.ROOFINGS.stream()
                .map(id -> new Field.Choice(id, BuiltInCatalogue.nameOf(Template.roofing(id))))
                .toList(),
            usual.roofing());
  }

  public Template.Kind kind() {
    return kind;
  }

  public List<Field> all() {
    return Stream.<Field>of(baysX, baysY, module, storeys, height, shape, roofing)
        .filter(field -> kind != Template.Kind.EMPTY || field != shape && field != roofing)
        .toList();
  }

  public Template template() {
    return new Template(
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

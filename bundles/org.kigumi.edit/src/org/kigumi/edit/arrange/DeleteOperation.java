package org.kigumi.edit.arrange;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.OpeningEdits;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.LoadCase;
import org.kigumi.model.Shock;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;

/** Deletes anything that can be selected. */
public final class DeleteOperation {
  private static final Messages TEXT = Messages.of(DeleteOperation.class);

  private DeleteOperation() {}

  /** An opening is walled up. What stood on a grid line or level stays where it is. */
  public static HouseEdit of(List<? extends EObject> objects) {
    return new HouseEdit(
        TEXT.get("delete"),
        context -> {
          List<Element> elements =
              objects.stream().filter(Element.class::isInstance).map(Element.class::cast).toList();
          MemberInsertion joinery = MemberInsertion.of(context);
          MoveOperation.aloneAmong(elements, joinery).forEach(new OpeningEdits(joinery)::close);
          context.remove(elements);
          for (EObject object : objects) {
            if (object instanceof GridLine || object instanceof Level) {
              GridEdits.remove(context, (Item) object);
            } else if (object instanceof Specification entry) {
              removeUnused(context.house(), entry);
            } else if (object instanceof LoadCase || object instanceof Shock) {
              EcoreUtil.remove(object);
            }
          }
        });
  }

  private static void removeUnused(House house, Specification entry) throws InputException {
    refuseIfUsed(house, entry);
    house.getSpecifications().remove(entry);
  }

  public static void refuseIfUsed(House house, Specification entry) throws InputException {
    List<Element> users =
        house.getElements().stream()
            .filter(element -> element.eCrossReferences().contains(entry))
            .toList();
    if (!users.isEmpty()) {
      throw TEXT.refusal(
          "delete.inUse",
          BuiltInCatalogue.nameOf(entry),
          users.size(),
          String.valueOf(users.getFirst().getId()));
    }
  }
}

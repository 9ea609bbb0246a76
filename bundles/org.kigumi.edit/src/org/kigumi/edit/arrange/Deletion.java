package org.kigumi.edit.arrange;

import org.kigumi.model.catalogue.BuiltInCatalogue;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.edit.Edit;
import org.kigumi.edit.build.Joinery;
import org.kigumi.edit.build.Openings;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.model.LoadCase;
import org.kigumi.model.Shock;
import org.kigumi.model.Specification;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** Deletes anything that can be selected. */
public final class Deletion {
  private static final Messages TEXT = Messages.of(Deletion.class);

  private Deletion() {}

  /** An opening is walled up. What stood on a grid line or level stays where it is. */
  public static Edit of(List<? extends EObject> objects) {
    return new Edit(
        TEXT.get("delete"),
        shop -> {
          List<Element> elements =
              objects.stream().filter(Element.class::isInstance).map(Element.class::cast).toList();
          Joinery joinery = Joinery.of(shop);
          Rearrangement.aloneAmong(elements, joinery).forEach(new Openings(joinery)::close);
          shop.remove(elements);
          for (EObject object : objects) {
            if (object instanceof GridLine || object instanceof Level) {
              Grids.remove(shop, (Item) object);
            } else if (object instanceof Specification entry) {
              removeUnused(shop.house(), entry);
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
          "delete.inUse", BuiltInCatalogue.nameOf(entry), users.size(), String.valueOf(users.getFirst().getId()));
    }
  }
}

package org.kigumi.cad.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.kigumi.cad.ifc.shape.Shapes;
import org.kigumi.cad.ifc.shape.Units;
import org.kigumi.cad.step.Entity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.cad.step.StepFile;
import org.kigumi.cad.survey.Ledger;
import org.kigumi.cad.survey.Source;
import org.kigumi.cad.survey.Survey;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.TextFile;

/** Goes through a file's products, and lists each whether or not it gives a piece. */
public final class IfcReader {
  private static final Messages TEXT = Messages.of(IfcReader.class);

  private final StepFile file;
  private final double unit;
  private final Shapes shapes;
  private final Relations relations;
  private final Ledger ledger = new Ledger();
  private final Pieces pieces;
  private final OwnElements own;

  private IfcReader(StepFile file) throws InputException {
    this.file = file;
    if (!file.schema().matches("IFC(2X3|4).*")) {
      throw TEXT.refusal("schema", TextFile.excerpt(file.schema()));
    }
    Units units = Units.of(file);
    ledger.note(
        Ledger.Topic.READ,
        TEXT.get("read", TextFile.excerpt(file.schema()), units.length() * 1000));
    unit = units.length();
    shapes = new Shapes(units);
    relations = new Relations(file);
    pieces = new Pieces(shapes, relations, ledger);
    own = new OwnElements(file, shapes, relations);
  }

  /** The name is the house's if its building has none. */
  public static Survey read(byte[] bytes, String name) throws InputException {
    try {
      return new IfcReader(new StepFile(TextFile.withNarrowLetters(bytes))).survey(name);
    } catch (StepFault fault) {
      throw new InputException(String.valueOf(fault.getMessage()));
    }
  }

  private Survey survey(String name) throws InputException {
    SortedSet<Long> products = new TreeSet<>();
    file.ids(Product.known()).forEach(products::add);
    relations.products().forEach(products::add);
    List<Survey.Storey> storeys = new ArrayList<>();
    for (long id : products) {
      if (!file.has(id)) {
        ledger.leaveOut(new Source("?", "#" + id, "", ""), TEXT.get("absent"));
        continue;
      }
      Entity product = file.get(id);
      try {
        if (product.type().equals("IFCBUILDINGSTOREY")) {
          storeys.add(new Survey.Storey(product.text(2), shapes.origin(product).z()));
        } else if (Product.of(product) != Product.SPACE && !own.restores(product)) {
          pieces.add(product);
        } else if (Product.of(product) != Product.SPACE) {
          ledger.open(Product.sourceOf(product));
        }
      } catch (StepFault fault) {
        ledger.leaveOut(Product.sourceOf(product), fault.reasonIfLocal());
      } catch (IllegalArgumentException degenerate) { // how JTS refuses a point that is no number
        ledger.leaveOut(Product.sourceOf(product), TEXT.get("degenerate"));
      }
      if (pieces.all().size() > Survey.MOST_PIECES) {
        throw TEXT.refusal("tooMany", Survey.MOST_PIECES);
      }
    }
    pieces.proportions().require(unit);
    String title =
        file.all("IFCBUILDING")
            .map(building -> building.text(2))
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(name);
    return new Survey(title, storeys, pieces.all(), ledger, own.house(), own.resolved());
  }
}

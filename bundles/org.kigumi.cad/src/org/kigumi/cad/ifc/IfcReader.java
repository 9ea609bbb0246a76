package org.kigumi.cad.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.kigumi.cad.ifc.shape.ProjectUnits;
import org.kigumi.cad.ifc.shape.ShapeReader;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.cad.step.StepFile;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;

/** Goes through a file's products, and lists each whether or not it gives a piece. */
public final class IfcReader {
  private static final Messages TEXT = Messages.of(IfcReader.class);

  private final StepFile file;
  private final double unit;
  private final ShapeReader shapes;
  private final IfcRelations relations;
  private final ImportLog importLog = new ImportLog();
  private final ProductReader pieces;
  private final OwnElements own;

  private IfcReader(StepFile file) throws InputException {
    this.file = file;
    if (!file.schema().matches("IFC(2X3|4).*")) {
      throw TEXT.refusal("schema", TextFile.excerpt(file.schema()));
    }
    ProjectUnits units = ProjectUnits.of(file);
    importLog.note(
        ImportLog.Topic.READ,
        TEXT.get("read", TextFile.excerpt(file.schema()), units.length() * 1000));
    unit = units.length();
    shapes = new ShapeReader(units);
    relations = new IfcRelations(file);
    pieces = new ProductReader(shapes, relations, importLog);
    own = new OwnElements(file, shapes, relations);
  }

  /** The name is the house's if its building has none. */
  public static CadModel read(byte[] bytes, String name) throws InputException {
    try {
      return new IfcReader(new StepFile(TextFile.withNarrowLetters(bytes))).survey(name);
    } catch (StepFault fault) {
      throw new InputException(String.valueOf(fault.getMessage()));
    }
  }

  private CadModel survey(String name) throws InputException {
    SortedSet<Long> products = new TreeSet<>();
    file.ids(ProductKind.known()).forEach(products::add);
    relations.products().forEach(products::add);
    List<CadModel.Storey> storeys = new ArrayList<>();
    for (long id : products) {
      if (!file.has(id)) {
        importLog.leaveOut(new CadElement("?", "#" + id, "", ""), TEXT.get("absent"));
        continue;
      }
      StepEntity product = file.get(id);
      try {
        if (product.type().equals("IFCBUILDINGSTOREY")) {
          storeys.add(new CadModel.Storey(product.text(2), shapes.origin(product).z()));
        } else if (ProductKind.of(product) != ProductKind.SPACE && !own.restores(product)) {
          pieces.add(product);
        } else if (ProductKind.of(product) != ProductKind.SPACE) {
          importLog.open(ProductKind.sourceOf(product));
        }
      } catch (StepFault fault) {
        importLog.leaveOut(ProductKind.sourceOf(product), fault.reasonIfLocal());
      } catch (IllegalArgumentException degenerate) { // how JTS refuses a point that is no number
        importLog.leaveOut(ProductKind.sourceOf(product), TEXT.get("degenerate"));
      }
      if (pieces.all().size() > CadModel.MOST_PIECES) {
        throw TEXT.refusal("tooMany", CadModel.MOST_PIECES);
      }
    }
    pieces.proportions().require(unit);
    String title =
        file.all("IFCBUILDING")
            .map(building -> building.text(2))
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse(name);
    return new CadModel(title, storeys, pieces.all(), importLog, own.house(), own.resolved());
  }
}

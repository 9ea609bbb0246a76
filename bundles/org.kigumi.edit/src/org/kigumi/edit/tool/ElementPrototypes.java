package org.kigumi.edit.tool;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.form.FormFactory;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.SpecificationField;
import org.kigumi.model.AreaUse;
import org.kigumi.model.Curve;
import org.kigumi.model.Finish;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Roof;
import org.kigumi.model.Wall;

/** Elements with their specifications but no place, of which tools and wizards lay copies. */
public record ElementPrototypes(SpecificationLibrary library) {
  /** An empty id stands for none. */
  public Wall wall(String curve, String finish) {
    Wall wall = KigumiFactory.eINSTANCE.createWall();
    wall.setCurve(curve.isEmpty() ? null : library.entry(Curve.class, curve));
    wall.setFinish(finish.isEmpty() ? null : library.entry(Finish.class, finish));
    return wall;
  }

  public Floor floor(String curve) {
    Floor floor = KigumiFactory.eINSTANCE.createFloor();
    floor.setCurve(library.entry(Curve.class, curve));
    return floor;
  }

  /** The floor of a house, with the weight of the inner walls on it. */
  public FloorArea livingArea() {
    FloorArea area = KigumiFactory.eINSTANCE.createFloorArea();
    area.setUse(AreaUse.FLOOR);
    area.setFinish(library.entry(Finish.class, "house-floor"));
    area.setLoad(library.entry(Finish.class, "inner-walls").getDeadLoad());
    return area;
  }

  public Roof roof(String curve, Finish finish) {
    Roof roof = KigumiFactory.eINSTANCE.createRoof();
    roof.setCurve(library.entry(Curve.class, curve));
    roof.setFinish(finish);
    return roof;
  }

  SpecificationField choice(EObject pattern, EReference reference) {
    return SpecificationField.of(List.of(pattern), reference, library);
  }

  List<FormField> options(EObject pattern, EStructuralFeature... features) {
    return new FormFactory(library).fields(List.of(pattern), List.of(features));
  }
}

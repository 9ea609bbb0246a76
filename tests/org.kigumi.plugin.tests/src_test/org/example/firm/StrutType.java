package org.example.firm;

import java.util.List;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Links;

/** Has its mechanics, and the default of everything else. */
public final class StrutType implements ElementType<Strut> {
  @Override
  public Class<Strut> modelClass() {
    return Strut.class;
  }

  @Override
  public List<Vec3> anchors(Strut strut) {
    return List.of(Geometry.start(strut), Geometry.end(strut));
  }

  @Override
  public void build(Strut strut, Assembly assembly) {
    double stiffness = (double) strut.eGet(strut.eClass().getEStructuralFeature("stiffness"));
    assembly.add(
        "strut",
        Geometry.middle(strut),
        Links.FACTORY,
        new Links.Spec(
            assembly.mainNode(Geometry.start(strut)),
            assembly.mainNode(Geometry.end(strut)),
            () -> new Elastic(stiffness)));
  }
}

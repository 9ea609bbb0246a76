package org.example.tether;

import java.util.List;
import org.example.tether.TetherPackage.Tether;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.solver.Damage;
import org.kigumi.solver.ElementSet;
import org.kigumi.solver.Loads;
import org.kigumi.solver.Nodes;
import org.kigumi.solver.StiffnessBound;
import org.kigumi.solver.Vec3;

/** A spring at each end, of 50 kN/m times the strength factor. It throws at a factor of 2. */
public final class TetherType implements ElementType<Tether> {
  private record Spring(int node, Vec3 rest, double stiffness, double[] work)
      implements ElementSet {
    @Override
    public int[] nodes(int element) {
      return new int[] {node};
    }

    @Override
    public StiffnessBound stiffnessBound(int element) {
      return new StiffnessBound(stiffness, 0);
    }

    @Override
    public void addForces(int from, int to, Nodes nodes, Loads loads) {
      double alongX = nodes.x(node) - rest.x();
      double alongY = nodes.y(node) - rest.y();
      work[0] = stiffness * (alongX * alongX + alongY * alongY) / 2;
      loads.addForce(node, -stiffness * alongX, -stiffness * alongY, 0);
    }

    @Override
    public double work(int element) {
      return work[0];
    }

    @Override
    public Damage damage(int element) {
      return Damage.INTACT;
    }
  }

  @Override
  public Class<Tether> modelClass() {
    return Tether.class;
  }

  @Override
  public List<Vec3> anchors(Tether tether) {
    return List.of(Geometry.start(tether), Geometry.end(tether));
  }

  @Override
  public void build(Tether tether, Assembly assembly) {
    if (tether.getStrengthFactor() == 2) {
      throw new ArithmeticException("the plug-in's own fault");
    }
    double stiffness = 5e4 * tether.getStrengthFactor();
    for (Vec3 at : anchors(tether)) {
      assembly.add(
          "tether",
          at,
          (nodes, atRest, damping) -> new Spring(nodes.getFirst(), at, stiffness, new double[1]),
          assembly.mainNode(at));
    }
  }
}

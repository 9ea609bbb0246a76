package org.kigumi.elements;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Assembly;
import org.kigumi.model.House;
import org.kigumi.model.Wall;
import org.kigumi.model.load.BasisRules;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.Fasteners;

/**
 * The skins of one house. Panels of a sheet that meet in one plane share a node there, which is the
 * thesis's link made rigid, and that node has one fastener: that of the panel whose shape asks for
 * the strongest, at the mean strength of their curves.
 */
final class SkinAssembly {
  /** In kg: about what a square metre of mortar weighs. */
  private static final double NODE_MASS = 40;

  private final Map<Wall, SkinPanel> panels = new LinkedHashMap<>();

  /** By the panel that owns the node, and the main node at its place. */
  private final Map<List<Object>, Integer> nodes = new HashMap<>();

  private final Set<Set<Integer>> barred = new HashSet<>();

  SkinAssembly(House house) {
    house.getElements().stream()
        .filter(Wall.class::isInstance)
        .map(Wall.class::cast)
        .filter(WallType::isSkin)
        .filter(BasisRules::carries)
        .forEach(wall -> panels.put(wall, SkinPanel.of(wall)));
  }

  void build(Wall wall, Assembly assembly) {
    SkinPanel panel = Objects.requireNonNull(panels.get(wall));
    WallFace face = panel.face();
    List<SkinPanel> sheet =
        panels.values().stream()
            .filter(
                other ->
                    other.wall().getSheet().equals(wall.getSheet())
                        && face.sharesPlane(other.face()))
            .toList();
    int[] corners =
        face.corners().stream().mapToInt(corner -> node(corner, sheet, assembly)).toArray();
    for (int i = 0; i < corners.length; i++) {
      Vec3 corner = face.corners().get(i);
      if (owner(corner, sheet, assembly) == panel) {
        double share = meanStrength(corner, sheet, assembly) / panel.strength();
        assembly.add(
            "skin",
            corner,
            Fasteners.FACTORY,
            new Fasteners.Spec(
                assembly.mainNode(corner),
                corners[i],
                face.normal(),
                face.along(),
                (sheet.size() > 1 ? panel.sliding() : panel.fastener()).scaled(1, share),
                panel.fastener().scaled(1, share),
                wall.getCurve().getSlipShare()));
      }
    }
    // A smaller panel beside an opening meets this one part way along its edge.
    for (Vec3 point :
        sheet.stream()
            .flatMap(other -> other.face().corners().stream())
            .filter(face::holds)
            .toList()) {
      int node = node(point, sheet, assembly);
      for (int corner : corners) {
        if (corner != node && barred.add(Set.of(corner, node))) {
          assembly.add(
              "skin-panel",
              face.middle(),
              Bars.SHEATHING_FACTORY,
              new Bars.Spec(corner, node, panel.barStiffness()));
        }
      }
    }
  }

  private int node(Vec3 corner, List<SkinPanel> sheet, Assembly assembly) {
    return nodes.computeIfAbsent(
        List.of(owner(corner, sheet, assembly).wall(), assembly.mainNode(corner)),
        key -> assembly.addNode(corner, NODE_MASS));
  }

  private static SkinPanel owner(Vec3 corner, List<SkinPanel> sheet, Assembly assembly) {
    return meeting(corner, sheet, assembly)
        .max(Comparator.comparingDouble(panel -> panel.fastener().peakForce() / panel.strength()))
        .orElseThrow();
  }

  private static double meanStrength(Vec3 corner, List<SkinPanel> sheet, Assembly assembly) {
    return meeting(corner, sheet, assembly)
        .mapToDouble(SkinPanel::strength)
        .average()
        .orElseThrow();
  }

  private static Stream<SkinPanel> meeting(Vec3 corner, List<SkinPanel> sheet, Assembly assembly) {
    int place = assembly.mainNode(corner);
    return sheet.stream()
        .filter(
            panel ->
                panel.face().corners().stream().anyMatch(each -> assembly.mainNode(each) == place));
  }
}

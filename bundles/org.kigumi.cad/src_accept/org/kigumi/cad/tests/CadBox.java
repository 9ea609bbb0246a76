package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.model.Member;
import org.kigumi.solver.Vec3;

/** A small frame, in mm, to which each test adds one thing to decide. */
abstract class CadBox {
  final IfcText ifc = new IfcText();

  static Vec3 at(double x, double y, double z) {
    return new Vec3(x, y, z);
  }

  /**
   * Sills and beams around a plan 3640 square, flush with z = 0 and 3000, and a column at each
   * corner and in the middle of the front.
   */
  @BeforeEach
  void buildABox() {
    for (double[] level : new double[][] {{-52.5, 105}, {2880, 240}}) {
      for (double side : new double[] {0, 3640}) {
        ifc.bar(
            "IFCBEAM", "", at(-52.5, side, level[0]), at(3692.5, side, level[0]), 105, level[1]);
        ifc.bar("IFCBEAM", "", at(side, 52.5, level[0]), at(side, 3587.5, level[0]), 105, level[1]);
      }
    }
    Stream.of(at(0, 0, 0), at(1820, 0, 0), at(3640, 0, 0), at(0, 3640, 0), at(3640, 3640, 0))
        .forEach(foot -> ifc.bar("IFCCOLUMN", "", foot, foot.plus(at(0, 0, 2760)), 105, 105));
  }

  ImportResult imported() throws Exception {
    ImportResult imported = Imports.of(ifc.text(), ImportOptions.USUAL);
    assertEquals(List.of(), Imports.errorsOfFrame(imported));
    return imported;
  }

  static List<Member> named(ImportResult imported, String name) {
    return ElementPoints.placed(imported.house(), Member.class).stream()
        .filter(member -> member.getNote().contains(" " + name + " "))
        .toList();
  }

  static String remarksOn(ImportResult imported, String name) {
    return imported.importLog().accounts().stream()
        .filter(account -> account.source().name().equals(name))
        .map(account -> account.remarks().toString())
        .collect(Collectors.joining());
  }

  static void assertAt(Vec3 millimetres, Vec3 metres) {
    assertEquals(0, metres.times(1000).minus(millimetres).length(), 0.6, metres.toString());
  }
}

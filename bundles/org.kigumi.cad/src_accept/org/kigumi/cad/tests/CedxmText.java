package org.kigumi.cad.tests;

import org.kigumi.solver.Vec3;

/**
 * CEDXM with the tags that are publicly known, which have no hardware and no materials of walls.
 */
final class CedxmText {
  private CedxmText() {}

  static String of(Precut precut, boolean beamsByTop) {
    StringBuilder frame = new StringBuilder();
    StringBuilder secondary = new StringBuilder();
    for (Precut.Timber timber : precut.timbers) {
      String rest =
          "<寸法><寸法1>%s</寸法1><寸法2>%s</寸法2></寸法><樹種>%s</樹種><等級/>"
              .formatted(timber.width(), timber.depth(), timber.species());
      Vec3 rise = Vec3.Z.times(beamsByTop ? timber.depth() / 2 : 0);
      if (timber.isUpright()) {
        frame.append(
            "<柱材><ID>%s</ID><配置点 点=\"%s\"/><下端><Z>%s</Z></下端><上端><Z>%s</Z></上端>%s</柱材>\n"
                .formatted(
                    timber.name(),
                    plan(timber.start()),
                    timber.start().z(),
                    timber.end().z(),
                    rest));
      } else if (timber.name().startsWith("B") || timber.depth() < 60) {
        secondary.append(
            "<補助部材><始点3D 点=\"%s\"/><終点3D 点=\"%s\"/>%s</補助部材>\n"
                .formatted(point(timber.start()), point(timber.end()), rest));
      } else {
        frame.append(
            "<横架材><始端3D 点=\"%s\"/><終端3D 点=\"%s\"/>%s</横架材>\n"
                .formatted(point(timber.start().plus(rise)), point(timber.end().plus(rise)), rest));
      }
    }
    StringBuilder walls = new StringBuilder();
    StringBuilder openings = new StringBuilder();
    for (Precut.Board board : precut.boards) {
      walls.append(
          "<壁><名称>%s</名称>%s<壁厚>12</壁厚><下端高>%s</下端高><上端高>%s</上端高></壁>\n"
              .formatted(
                  board.material(),
                  line(board.start(), board.end()),
                  board.start().z(),
                  board.end().z()));
      board
          .openings()
          .forEach(
              gap ->
                  openings.append(
                      "<開口>%s<領域3D 点数=\"2\" 点列=\"%s %s\"/></開口>\n"
                          .formatted(
                              line(gap.start(), gap.end()), point(gap.start()), point(gap.end()))));
    }
    return file(
        "<構造材情報>\n%s</構造材情報>\n<補助部材情報>\n%s</補助部材情報>\n<壁情報>\n%s</壁情報>\n<開口情報>\n%s</開口情報>\n"
            .formatted(frame, secondary, walls, openings));
  }

  static String file(String sections) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<CADIF>\n" + sections + "</CADIF>\n";
  }

  private static String line(Vec3 start, Vec3 end) {
    return "<線分2D 始点終点=\"%s %s\"/>".formatted(plan(start), plan(end));
  }

  private static String plan(Vec3 point) {
    return point.x() + "," + point.y();
  }

  private static String point(Vec3 point) {
    return plan(point) + "," + point.z();
  }
}

package org.kigumi.cad.cedxm;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Every name that is known of CEDXM. Its specification is closed, so these come from a public
 * reader and from fragments of a file in a public report. Add none that has not been seen in a real
 * file.
 */
enum CedxmTag {
  ROOT("CADIF"),
  // Sections, and their items.
  FRAME("構造材情報"),
  POST("柱材"),
  BEAM("横架材"),
  SECONDARIES("補助部材情報"),
  SECONDARY("補助部材"),
  WALLS("壁情報"),
  WALL("壁"),
  OPENINGS("開口情報"),
  OPENING("開口"),
  ROOMS("部屋情報"),
  ROOM("部屋"),
  ROOFS("屋根情報"),
  ROOF("屋根"),
  OUTLINES("外壁線情報"),
  OUTLINE("外壁線"),
  STAIRS("階段情報"),
  STAIR("階段"),
  // What items hold.
  ID("ID"),
  STOREY("層"),
  NAME("名称"),
  KIND("種類"),
  CODE("コード"),
  SHAPE("形状"),
  SPECIES("樹種"),
  GRADE("等級"),
  EXPOSED("化粧"),
  CORRECTION("補正値"),
  SIZE("寸法"),
  WIDTH("寸法1"),
  DEPTH("寸法2"),
  POSITION("配置点"),
  FOOT("下端"),
  HEAD("上端"),
  Z("Z"),
  BEAM_START("始端3D"),
  BEAM_END("終端3D"),
  START("始点3D"),
  END("終点3D"),
  LINE("線分2D"),
  THICKNESS("壁厚"),
  BOTTOM("下端高"),
  TOP("上端高"),
  REGION_2D("領域2D"),
  REGION_3D("領域3D"),
  FLOOR_HEIGHT("床高"),
  WALL_CLASS("壁区分"),
  CEILING_HEIGHT("天井高"),
  WALL_FINISH("壁仕上げ"),
  FLOOR_FINISH("床仕上げ"),
  CEILING_FINISH("天井仕上げ"),
  DEAD_LOAD("固定荷重"),
  BASE_LINE("基準線"),
  HEIGHT("高さ"),
  PITCH("屋根勾配"),
  STAIR_BLOCK("階段ブロック"),
  // Attributes.
  POINT("点"),
  ENDS("始点終点"),
  POINT_COUNT("点数"),
  POINTS("点列");

  private static final Map<String, CedxmTag> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(CedxmTag::word, tag -> tag));

  private final String word;

  CedxmTag(String word) {
    this.word = word;
  }

  static Optional<CedxmTag> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  String word() {
    return word;
  }
}

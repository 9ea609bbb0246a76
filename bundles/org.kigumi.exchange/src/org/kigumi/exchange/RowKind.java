package org.kigumi.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kigumi.text.TextFile;

/** The rows of a house table, with the names of their fields. */
enum RowKind {
  HEADER("kigumi-house", "version"),
  NAME("name", "text"),
  BASE("base", "kind,μs,μk"),
  GRID("grid", "axis,name,coordinate"),
  LEVEL("level", "name,z,weight"),
  TIMBER("timber", "id,E,Fb,section factor"),
  JOINT("joint", "id,K1,K2,K3,D1,D2,Kc,R1,R2,R3,θ1,θ2"),
  CURVE("curve", "id,slip share,D1,P1,D2,P2,…"),
  MEMBER("member", "id,x1,y1,z1,x2,y2,z2,width,depth,timber,joint 1,joint 2"),
  WALL("wall", "id,x1,y1,z1,x2,y2,z2,curve"),
  BRACE("brace", "id,x1,y1,z1,x2,y2,z2,tension curve,compression curve"),
  FLOOR("floor", "id,x1,y1,z1,x2,y2,z2,curve"),
  SET("set", "kind,id,attribute,value");

  static final int FORMAT = 1;

  private final String word;
  private final List<String> fields;

  RowKind(String word, String fields) {
    this.word = word;
    this.fields = List.of(fields.split(","));
  }

  static Optional<RowKind> named(String cell) {
    return Arrays.stream(values())
        .filter(kind -> kind.word.equalsIgnoreCase(TextFile.narrow(cell)))
        .findFirst();
  }

  String word() {
    return word;
  }

  List<String> fields() {
    return fields;
  }

  String field(int index) {
    if (this == CURVE && index >= 2) {
      return (index % 2 == 0 ? "D" : "P") + index / 2;
    }
    return fields.get(index);
  }
}

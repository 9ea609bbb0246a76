package org.kigumi.edit.template;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.arrange.GridNames;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.edit.build.ConstructionStyle;
import org.kigumi.edit.build.DefaultTimbers;
import org.kigumi.edit.build.FloorRectangle;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.WallLine;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Finish;
import org.kigumi.model.Footing;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.solver.Vec3;

/**
 * A new house, by what a wizard or the command line asks. All but the empty one are ready to run.
 *
 * @param module between grid lines, in m
 * @param roofing the id of a built-in finish, or {@link #TEMPLE_ROOF}
 */
public record HouseTemplate(
    Kind kind,
    int baysX,
    int baysY,
    double module,
    int storeys,
    double storeyHeight,
    boolean hipped,
    String roofing) {
  public static final String TEMPLE_ROOF = "temple-roof";
  public static final List<String> ROOFINGS =
      List.of("slate-roof", "metal-roof", "tile-roof", TEMPLE_ROOF);

  // The limits of what it builds. Lengths in m.
  public static final int MOST_BAYS = 40;
  public static final int MOST_STOREYS = 3;
  static final double LEAST_MODULE = 0.6;
  static final double MOST_MODULE = 2.8;
  private static final double LEAST_SIDE = 1.8;
  private static final double MOST_SIDE = 40;
  static final double LEAST_HEIGHT = 2.6;
  static final double MOST_HEIGHT = 6;

  private static final Messages TEXT = Messages.of(HouseTemplate.class);

  /** What is built. */
  public enum Kind {
    HOUSE,
    TRADITIONAL,
    TEMPLE,
    /** A grid and levels. */
    EMPTY;

    public String label() {
      return TEXT.get("kind." + id());
    }

    public String description() {
      return TEXT.get("kind." + id() + ".description");
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static HouseTemplate usual(Kind kind) {
    return switch (kind) {
      case HOUSE, EMPTY -> new HouseTemplate(kind, 10, 8, 0.91, 2, 2.85, false, "slate-roof");
      case TRADITIONAL -> new HouseTemplate(kind, 5, 4, 1.82, 2, 3, false, "tile-roof");
      case TEMPLE -> new HouseTemplate(kind, 5, 3, 2.4, 1, 4.2, true, TEMPLE_ROOF);
    };
  }

  public static Finish roofing(String id) {
    if (!id.equals(TEMPLE_ROOF)) {
      return SpecificationLibrary.builtIn(Finish.class, id);
    }
    Finish finish = KigumiFactory.eINSTANCE.createFinish();
    finish.setId(id);
    finish.setName("Temple roof (assumed weight)");
    finish.setJapaneseName("社寺の屋根（重量は仮定）");
    finish.setNote(TEXT.get("templeRoof.note"));
    finish.setDeadLoad(2400);
    return finish;
  }

  public void check() throws InputException {
    within("limit.module", module * 1000, LEAST_MODULE * 1000, MOST_MODULE * 1000);
    for (int bays : new int[] {baysX, baysY}) {
      within("limit.bays", bays, 1, MOST_BAYS);
      within("limit.side", bays * module, LEAST_SIDE, MOST_SIDE);
    }
    within("limit.storeys", storeys, 1, MOST_STOREYS);
    within("limit.height", storeyHeight * 1000, LEAST_HEIGHT * 1000, MOST_HEIGHT * 1000);
    if (!ROOFINGS.contains(roofing)) {
      throw TEXT.refusal("limit.roofing", roofing, String.join(", ", ROOFINGS));
    }
  }

  public House build() throws InputException {
    check();
    House house = KigumiFactory.eINSTANCE.createHouse();
    house.setName(TEXT.get("name." + kind.id()));
    boolean onStones = kind == Kind.TRADITIONAL || kind == Kind.TEMPLE;
    house.setBase(onStones ? Footing.SLIDING : Footing.FIXED);
    IntStream.rangeClosed(0, baysX)
        .forEach(
            i ->
                house
                    .getGridLinesX()
                    .add(
                        line(
                            KigumiFactory.eINSTANCE.createGridLineX(),
                            GridNames.of(true, i, onStones),
                            i)));
    IntStream.rangeClosed(0, baysY)
        .forEach(
            i ->
                house
                    .getGridLinesY()
                    .add(
                        line(
                            KigumiFactory.eINSTANCE.createGridLineY(),
                            GridNames.of(false, i, onStones),
                            i)));
    for (int i = 0; i <= storeys; i++) {
      Level level = KigumiFactory.eINSTANCE.createLevel();
      level.setId(i == storeys ? "RF" : (i + 1) + "F");
      level.setZ(heightOf(i));
      house.getLevels().add(level);
    }
    house.getLoadCases().addAll(List.of(LoadCases.veryRare(), LoadCases.rare()));
    if (kind == Kind.TEMPLE) {
      new TempleHall(
              this,
              new MemberInsertion(
                  new EditContext(house), new DefaultTimbers(house, ConstructionStyle.TEMPLE)))
          .build();
    } else if (kind != Kind.EMPTY) {
      new DwellingBuilder(this, MemberInsertion.of(new EditContext(house))).build();
    }
    return house;
  }

  double heightOf(int level) {
    return Numbers.rounded(level * storeyHeight, 9);
  }

  Vec3 at(int i, int j, double z) {
    return new Vec3(i * module, j * module, z);
  }

  FloorRectangle deck(double z) {
    return FloorRectangle.between(at(0, 0, z), at(baysX, baysY, z));
  }

  WallLine alongX(int j) {
    return WallLine.through(at(0, j, 0), at(baysX, j, 0));
  }

  WallLine alongY(int i) {
    return WallLine.through(at(i, 0, 0), at(i, baysY, 0));
  }

  /** The front first. */
  List<WallLine> outerLines() {
    return List.of(alongX(0), alongX(baysY), alongY(0), alongY(baysX));
  }

  /** The part of a line between two of its grid points. */
  WallLine part(WallLine line, int from, int to) {
    return WallLine.through(line.lift(from * module, 0), line.lift(to * module, 0));
  }

  int baysOf(WallLine line) {
    return (int) Math.round(line.line().length() / module);
  }

  private <L extends GridLine> L line(L line, String id, int index) {
    line.setId(id);
    line.setCoordinate(Numbers.rounded(index * module, 9));
    return line;
  }

  private static void within(String key, double value, double least, double most)
      throws InputException {
    if (!(value >= least - 1e-9 && value <= most + 1e-9)) {
      throw TEXT.refusal(key, value, least, most);
    }
  }
}

package org.kigumi.verification;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.model.House;

/**
 * Turns a survey of tests/data/surveys into a house by the rules of docs/surveys.md, so that no
 * case can be modelled differently from another. Lengths are in mm.
 */
final class SurveyModel {
  private static final int WIDEST_BAY = 2000;

  private static final int LINTEL = 1900;
  private static final int WINDOW_SILL = 900;

  private final Survey survey;
  private final StringBuilder rows = new StringBuilder("kigumi-house,1\n");
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<Survey.Point> through = new HashSet<>();

  private SurveyModel(Survey survey) {
    this.survey = survey;
  }

  static House of(String name, String... moreLines) throws Exception {
    return Runs.parse(new SurveyModel(Survey.read(name, moreLines)).table());
  }

  private String table() {
    List<Survey.Storey> storeys = survey.storeys();
    rows.append("name," + survey.word("name") + "\nset,house,,basis,as-built\n");
    for (int i = 0; i <= storeys.size(); i++) {
      rows.append(
          "level,%s,%d,%s\n"
              .formatted(
                  i == storeys.size() ? "RF" : i + 1 + "F",
                  survey.level(i),
                  survey.words("weights").get(i)));
    }
    columnsOf(storeys.getLast()).stream()
        .filter(storeys.getLast()::isCorner)
        .filter(columnsOf(storeys.getFirst())::contains)
        .forEach(through::add);
    for (int i = 0; i < storeys.size(); i++) {
      columns(i);
    }
    for (int i = 0; i <= storeys.size(); i++) {
      beams(i);
    }
    for (int i = 0; i < storeys.size(); i++) {
      for (Survey.Stretch bay : baysOf(storeys.get(i))) {
        panels(bay, i);
      }
      floor(storeys.get(i), survey.level(i + 1));
    }
    if (survey.has("on-stones")) {
      rows.append("base,sliding,0.5,0.4\n");
      floor(storeys.getFirst(), 0);
    }
    survey.rows().forEach(row -> rows.append(row).append('\n'));
    return rows.toString();
  }

  private void floor(Survey.Storey storey, int z) {
    storey
        .plan()
        .forEach(
            part ->
                row("floor", "F", part[0], part[1], z, part[2], part[3], z, survey.word("floor")));
  }

  /** A wall is cut where another meets it, and then into equal bays. */
  private static List<Survey.Stretch> baysOf(Survey.Storey storey) {
    List<Survey.Stretch> bays = new ArrayList<>();
    for (Survey.Stretch drawn : storey.stretches()) {
      for (Survey.Stretch piece :
          drawn.cutAt(storey.stretches().stream().flatMap(Survey.Stretch::ends))) {
        int count = piece.isWall() ? Math.ceilDiv(piece.length(), WIDEST_BAY) : 1;
        bays.addAll(
            piece.cutAt(
                IntStream.range(1, count)
                    .mapToObj(i -> piece.at(piece.from() + piece.length() * i / count))));
      }
    }
    return bays;
  }

  private static List<Survey.Point> columnsOf(Survey.Storey storey) {
    return baysOf(storey).stream().flatMap(Survey.Stretch::ends).distinct().toList();
  }

  private void columns(int storey) {
    int side = Integer.parseInt(survey.word("column-size"));
    for (Survey.Point at : columnsOf(survey.storeys().get(storey))) {
      boolean whole = through.contains(at);
      if (storey == 0 || !whole) {
        int size = whole ? side + 15 : side;
        String joint = jointOf(at, storey);
        row(
            "member",
            "C",
            at,
            survey.level(storey),
            at,
            survey.level(whole ? survey.storeys().size() : storey + 1),
            size,
            size,
            survey.word("column"),
            joint,
            joint);
      }
    }
  }

  private String jointOf(Survey.Point column, int storey) {
    boolean besideBearingWall =
        baysOf(survey.storeys().get(storey)).stream()
            .anyMatch(bay -> "BXP".indexOf(bay.kind()) >= 0 && bay.ends().anyMatch(column::equals));
    return besideBearingWall
        ? survey.words("column-joint").getLast()
        : survey.words("column-joint").getFirst();
  }

  private void beams(int level) {
    List<Survey.Storey> storeys = survey.storeys();
    List<Survey.Stretch> lines = new ArrayList<>(storeys.get(Math.max(0, level - 1)).stretches());
    if (level > 0) {
      lines.addAll(storeys.get(level - 1).edges());
      List<Survey.Stretch> bearers = Survey.Stretch.merged(lines);
      if (level < storeys.size()) {
        storeys.get(level).stretches().forEach(upper -> lines.add(upper.extendedTo(bearers)));
      }
    }
    List<Survey.Stretch> runs = Survey.Stretch.merged(lines);
    List<Survey.Point> columns = columnsOf(storeys.get(Math.max(0, level - 1)));
    boolean pierced = level > 0 && level < storeys.size();
    for (Survey.Stretch run : runs) {
      int span =
          run.cutAt(columns.stream()).stream().mapToInt(Survey.Stretch::length).max().orElseThrow();
      int depth = level == 0 ? 105 : Math.clamp(30 * Math.ceilDiv(span, 13 * 30), 120, 360);
      Stream<Survey.Point> crossings =
          runs.stream()
              .filter(other -> !run.alongX() && other.alongX())
              .map(other -> run.at(other.line()))
              .filter(at -> runs.stream().anyMatch(other -> other != run && other.passes(at)));
      for (Survey.Stretch piece :
          run.cutAt(Stream.concat(crossings, through.stream().filter(at -> pierced)))) {
        List<String> joints =
            piece
                .ends()
                .map(
                    end ->
                        level > 0 && (pierced && through.contains(end) || isCarried(run, end, runs))
                            ? survey.word("beam-joint")
                            : "")
                .toList();
        int z = survey.level(level);
        row(
            "member",
            level == 0 ? "S" : "G",
            piece.at(piece.from()),
            z,
            piece.at(piece.to()),
            z,
            105,
            depth,
            survey.word("beam"),
            joints.getFirst(),
            joints.getLast());
      }
    }
  }

  /** A beam that ends on another has the joint; at a corner, the one along Y. */
  private static boolean isCarried(
      Survey.Stretch run, Survey.Point end, List<Survey.Stretch> runs) {
    return !run.passes(end)
        && runs.stream()
            .anyMatch(
                other ->
                    other != run
                        && (other.passes(end)
                            || other.alongX() && other.ends().anyMatch(end::equals)));
  }

  private void panels(Survey.Stretch bay, int storey) {
    int bottom = survey.level(storey);
    int top = survey.level(storey + 1);
    Survey.Storey plan = survey.storeys().get(storey);
    boolean outer = plan.isOuter(bay);
    if (bay.isWall()) {
      layers(bay, bottom, top, outer);
    } else {
      layers(bay, bottom + LINTEL, top, outer);
    }
    if (bay.kind() == 'N') {
      layers(bay, bottom, bottom + WINDOW_SILL, outer);
    }
    Survey.Point start = bay.at(bay.from());
    Survey.Point end = bay.at(bay.to());
    if (bay.kind() == 'P') {
      row("wall", "W", start, bottom, end, top, "plywood");
    }
    braces(bay, plan, bottom, top);
  }

  private void braces(Survey.Stretch bay, Survey.Storey plan, int bottom, int top) {
    Survey.Point start = bay.at(bay.from());
    Survey.Point end = bay.at(bay.to());
    boolean assumed =
        survey.has("braces-at-corners")
            && bay.isWall()
            && plan.isOuter(bay)
            && bay.length() >= 900
            && bay.ends().anyMatch(plan::isCorner);
    if (assumed || bay.kind() == 'B' || bay.kind() == 'X') {
      // Its head leans toward the nearer end of the house, so that a line's braces are opposed.
      boolean rising = plan.isPastMiddle(bay);
      for (boolean way : bay.kind() == 'X' ? List.of(true, false) : List.of(rising)) {
        row(
            "brace",
            "B",
            start,
            way ? bottom : top,
            end,
            way ? top : bottom,
            survey.word("brace") + "-tension",
            survey.word("brace") + "-compression");
      }
    }
  }

  private void layers(Survey.Stretch bay, int bottom, int top, boolean outer) {
    for (String curve : survey.words(outer ? "outer" : "inner")) {
      boolean skin = curve.equals("mortar") && !survey.has("mortar-cracked");
      row(
          "wall",
          "W",
          bay.at(bay.from()),
          bottom,
          bay.at(bay.to()),
          top,
          curve,
          "",
          skin ? "mortar" : "");
      if (!outer && survey.has("inner-walls-stop-at-ceiling")) {
        rows.append("set,wall,W%d,strengthFactor,0.64\n".formatted(counts.get("W")));
      }
    }
  }

  private void row(String kind, String prefix, Object... cells) {
    rows.append(kind + "," + prefix + counts.merge(prefix, 1, Integer::sum));
    Stream.of(cells).forEach(cell -> rows.append(',').append(cell));
    rows.append('\n');
  }
}

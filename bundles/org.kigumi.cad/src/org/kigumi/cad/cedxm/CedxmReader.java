package org.kigumi.cad.cedxm;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.diagnostics.InputException;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.solver.Vec3;

/** Lists every item of a file, and every tag that it does not know. */
public final class CedxmReader {
  private static final Messages TEXT = Messages.of(CedxmReader.class);
  private static final Set<CedxmTag> SECTIONS =
      EnumSet.of(
          CedxmTag.FRAME,
          CedxmTag.SECONDARIES,
          CedxmTag.WALLS,
          CedxmTag.OPENINGS,
          CedxmTag.ROOMS,
          CedxmTag.ROOFS,
          CedxmTag.OUTLINES,
          CedxmTag.STAIRS);
  private static final int MOST_UNKNOWN_TAGS = 200;

  private final ImportLog importLog = new ImportLog();
  private final List<CadSolid> pieces = new ArrayList<>();
  private final List<CadSolid.Bar> posts = new ArrayList<>();
  private final List<CadSolid.Bar> beams = new ArrayList<>();
  private final SortedMap<String, DoubleSummaryStatistics> postFeet = new TreeMap<>();
  private final Map<String, List<Integer>> unknown = new LinkedHashMap<>();
  private final Map<Integer, Integer> itemsOnLine = new HashMap<>();
  private int items;

  private CedxmReader() {}

  public static CadModel read(String text, String name, BeamHeight beamHeight)
      throws InputException {
    XmlElement root = XmlElement.parse(text);
    CedxmReader reader = new CedxmReader();
    reader.importLog.note(ImportLog.Topic.READ, TEXT.get("untested"));
    reader.findUnknown(root, "");
    for (XmlElement section : root.children()) {
      if (CedxmTag.named(section.name()).filter(SECTIONS::contains).isPresent()) {
        for (XmlElement item : section.children()) {
          reader.add(item);
        }
      }
    }
    reader.requireStacked();
    reader.addBeams(beamHeight);
    reader.unknown.forEach(
        (path, lines) ->
            reader.importLog.note(
                ImportLog.Topic.LEFT_OUT,
                TEXT.get("unknown", path, lines.size(), lines.getFirst())));
    return new CadModel(
        name, List.of(), reader.pieces, reader.importLog, Optional.empty(), Map.of());
  }

  private void findUnknown(XmlElement element, String parent) {
    String path = parent + TextFile.excerpt(element.name());
    if (CedxmTag.named(element.name()).isEmpty()) {
      noteUnknown(path, element.line());
      return;
    }
    element.attributes().keySet().stream()
        .sorted()
        .filter(key -> CedxmTag.named(key).isEmpty())
        .forEach(key -> noteUnknown(path + "/@" + TextFile.excerpt(key), element.line()));
    element.children().forEach(child -> findUnknown(child, element.name() + "/"));
  }

  private void noteUnknown(String path, int line) {
    unknown
        .computeIfAbsent(
            unknown.size() < MOST_UNKNOWN_TAGS || unknown.containsKey(path) ? path : "…",
            key -> new ArrayList<>())
        .add(line);
  }

  private void add(XmlElement item) throws InputException {
    if (++items > CadModel.MOST_PIECES) {
      throw XmlElement.tooMany();
    }
    int onLine = itemsOnLine.merge(item.line(), 1, Integer::sum);
    List<String> names =
        Stream.of(item.label(CedxmTag.KIND), item.text(CedxmTag.NAME))
            .filter(name -> !name.isEmpty())
            .toList();
    CadElement source =
        new CadElement(
            item.name(),
            TEXT.get("line", item.line()) + (onLine > 1 ? " (" + onLine + ")" : ""),
            item.text(CedxmTag.ID),
            String.join(" ", names));
    importLog.open(source);
    try {
      switch (CedxmTag.named(item.name()).orElse(CedxmTag.ROOT)) {
        case POST -> addPost(item, source, names);
        case BEAM ->
            beams.add(bar(item, source, names, ends(item, CedxmTag.BEAM_START, CedxmTag.BEAM_END)));
        case SECONDARY ->
            pieces.add(bar(item, source, names, ends(item, CedxmTag.START, CedxmTag.END)));
        case WALL -> pieces.add(wall(item, source, names));
        case OPENING -> pieces.add(opening(item, source));
        case ROOM ->
            pieces.add(
                new CadSolid.Deck(
                    source,
                    regionOf(item),
                    Vec3.Z.times(item.length(CedxmTag.FLOOR_HEIGHT)),
                    Vec3.Z,
                    false,
                    names,
                    List.of()));
        case ROOF -> pieces.add(roof(item, source, names));
        case OUTLINE, STAIR -> importLog.leaveOut(source, TEXT.get("unused"));
        default -> importLog.leaveOut(source, TEXT.get("unknownItem"));
      }
    } catch (InputException unreadable) {
      importLog.leaveOut(source, String.valueOf(unreadable.getMessage()));
    }
  }

  private void addPost(XmlElement item, CadElement source, List<String> names)
      throws InputException {
    Vec3 at = item.child(CedxmTag.POSITION).points(CedxmTag.POINT, 2, 1).getFirst();
    CadSolid.Bar post =
        bar(
            item,
            source,
            names,
            new Segment(
                UnanchoredPoints.atHeight(at, item.child(CedxmTag.FOOT).length(CedxmTag.Z)),
                UnanchoredPoints.atHeight(at, item.child(CedxmTag.HEAD).length(CedxmTag.Z))));
    posts.add(post);
    pieces.add(post);
    if (post.axis().length() > 2 && !item.text(CedxmTag.STOREY).isEmpty()) {
      postFeet
          .computeIfAbsent(item.text(CedxmTag.STOREY), storey -> new DoubleSummaryStatistics())
          .accept(post.heights().low());
    }
  }

  private static Segment ends(XmlElement item, CedxmTag start, CedxmTag end) throws InputException {
    return new Segment(
        item.child(start).points(CedxmTag.POINT, 3, 1).getFirst(),
        item.child(end).points(CedxmTag.POINT, 3, 1).getFirst());
  }

  private static CadSolid.Bar bar(
      XmlElement item, CadElement source, List<String> names, Segment axis) throws InputException {
    if (axis.length() == 0) {
      throw TEXT.refusal("noLength");
    }
    XmlElement size = item.find(CedxmTag.SIZE).orElse(item);
    String timber = (item.label(CedxmTag.SPECIES) + " " + item.label(CedxmTag.GRADE)).strip();
    return new CadSolid.Bar(
        source,
        axis,
        CadSolid.Bar.unrolled(axis, axis.inPlan().length() < 0.02 * axis.length()),
        size.length(CedxmTag.WIDTH),
        size.length(CedxmTag.DEPTH),
        names,
        timber.isEmpty() ? List.of() : List.of(timber));
  }

  private static CadSolid wall(XmlElement item, CadElement source, List<String> names)
      throws InputException {
    Interval heights = Interval.between(item.length(CedxmTag.BOTTOM), item.length(CedxmTag.TOP));
    return new CadSolid.Panel(
        source,
        lineOf(item),
        heights,
        heights.high(),
        item.text(CedxmTag.THICKNESS).isEmpty()
            ? 0
            : Math.clamp(item.length(CedxmTag.THICKNESS), 0, 1),
        names,
        List.of());
  }

  /**
   * One whose heights cannot be read opens its whole storey, rather than leave a wall where there
   * is none.
   */
  private CadSolid opening(XmlElement item, CadElement source) throws InputException {
    Segment plan = lineOf(item);
    Interval heights = new Interval(-ModelCheck.FARTHEST, ModelCheck.FARTHEST);
    try {
      heights = Interval.of(item.child(CedxmTag.REGION_3D).points(CedxmTag.POINTS, 3, 2), Vec3::z);
    } catch (InputException unreadable) {
      importLog.note(
          source,
          ImportLog.Topic.ASSUMED,
          TEXT.get("wholeHeight", String.valueOf(unreadable.getMessage())));
    }
    return new CadSolid.Hole(
        source,
        new Segment(
            UnanchoredPoints.atHeight(plan.start(), heights.low()),
            UnanchoredPoints.atHeight(plan.end(), heights.high())));
  }

  /** It rises to the left of its base line. */
  private static CadSolid roof(XmlElement item, CadElement source, List<String> names)
      throws InputException {
    XmlElement base = item.child(CedxmTag.BASE_LINE);
    Segment line = lineOf(base);
    Vec3 uphill = Vec3.Z.cross(line.extent()).unit();
    return new CadSolid.Deck(
        source,
        regionOf(item),
        UnanchoredPoints.atHeight(line.start(), base.length(CedxmTag.HEIGHT)),
        Vec3.Z.minus(uphill.times(item.number(CedxmTag.PITCH) / 10)).unit(),
        true,
        names,
        List.of());
  }

  private static Segment lineOf(XmlElement item) throws InputException {
    List<Vec3> ends = item.child(CedxmTag.LINE).points(CedxmTag.ENDS, 2, 2);
    if (ends.get(0).equals(ends.get(1))) {
      throw TEXT.refusal("noLength");
    }
    return new Segment(ends.get(0), ends.get(1));
  }

  private static PlaneRegion regionOf(XmlElement item) throws InputException {
    return PlaneRegion.of(item.child(CedxmTag.REGION_2D).points(CedxmTag.POINTS, 2, 3));
  }

  /**
   * If heights counted from each storey's own floor, the storeys would fall into one, and look
   * strong.
   */
  private void requireStacked() throws InputException {
    double[] feet =
        postFeet.values().stream()
            .filter(each -> each.getCount() >= 4)
            .mapToDouble(DoubleSummaryStatistics::getMax)
            .sorted()
            .toArray();
    if (IntStream.range(1, feet.length).anyMatch(i -> feet[i] - feet[i - 1] < 0.5)) {
      throw TEXT.refusal("unstacked", CedxmTag.STOREY.word());
    }
  }

  private void addBeams(BeamHeight asked) {
    long top = BeamHeight.TOP.agreement(posts, beams);
    long centre = BeamHeight.CENTRE.agreement(posts, beams);
    BeamHeight taken =
        asked != BeamHeight.AUTO ? asked : centre > top ? BeamHeight.CENTRE : BeamHeight.TOP;
    if (!beams.isEmpty()) {
      importLog.note(ImportLog.Topic.ASSUMED, TEXT.get("beamHeight." + taken, top, centre));
    }
    beams.forEach(beam -> pieces.add(taken.centred(beam)));
  }
}

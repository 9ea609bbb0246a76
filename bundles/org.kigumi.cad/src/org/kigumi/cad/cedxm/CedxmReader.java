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
import org.kigumi.analysis.frame.Segment;
import org.kigumi.cad.survey.Footprint;
import org.kigumi.cad.survey.Interval;
import org.kigumi.cad.survey.Ledger;
import org.kigumi.cad.survey.Piece;
import org.kigumi.cad.survey.Places;
import org.kigumi.cad.survey.Source;
import org.kigumi.cad.survey.Survey;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.solver.Vec3;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.TextFile;

/** Lists every item of a file, and every tag that it does not know. */
public final class CedxmReader {
  private static final Messages TEXT = Messages.of(CedxmReader.class);
  private static final Set<Tag> SECTIONS =
      EnumSet.of(
          Tag.FRAME,
          Tag.SECONDARIES,
          Tag.WALLS,
          Tag.OPENINGS,
          Tag.ROOMS,
          Tag.ROOFS,
          Tag.OUTLINES,
          Tag.STAIRS);
  private static final int MOST_UNKNOWN_TAGS = 200;

  private final Ledger ledger = new Ledger();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Piece.Bar> posts = new ArrayList<>();
  private final List<Piece.Bar> beams = new ArrayList<>();
  private final SortedMap<String, DoubleSummaryStatistics> postFeet = new TreeMap<>();
  private final Map<String, List<Integer>> unknown = new LinkedHashMap<>();
  private final Map<Integer, Integer> itemsOnLine = new HashMap<>();
  private int items;

  private CedxmReader() {}

  public static Survey read(String text, String name, BeamHeight beamHeight) throws InputException {
    Twig root = Twig.parse(text);
    CedxmReader reader = new CedxmReader();
    reader.ledger.note(Ledger.Topic.READ, TEXT.get("untested"));
    reader.findUnknown(root, "");
    for (Twig section : root.children()) {
      if (Tag.named(section.name()).filter(SECTIONS::contains).isPresent()) {
        for (Twig item : section.children()) {
          reader.add(item);
        }
      }
    }
    reader.requireStacked();
    reader.addBeams(beamHeight);
    reader.unknown.forEach(
        (path, lines) ->
            reader.ledger.note(
                Ledger.Topic.LEFT_OUT, TEXT.get("unknown", path, lines.size(), lines.getFirst())));
    return new Survey(name, List.of(), reader.pieces, reader.ledger, Optional.empty(), Map.of());
  }

  private void findUnknown(Twig twig, String parent) {
    String path = parent + TextFile.excerpt(twig.name());
    if (Tag.named(twig.name()).isEmpty()) {
      noteUnknown(path, twig.line());
      return;
    }
    twig.attributes().keySet().stream()
        .sorted()
        .filter(key -> Tag.named(key).isEmpty())
        .forEach(key -> noteUnknown(path + "/@" + TextFile.excerpt(key), twig.line()));
    twig.children().forEach(child -> findUnknown(child, twig.name() + "/"));
  }

  private void noteUnknown(String path, int line) {
    unknown
        .computeIfAbsent(
            unknown.size() < MOST_UNKNOWN_TAGS || unknown.containsKey(path) ? path : "…",
            key -> new ArrayList<>())
        .add(line);
  }

  private void add(Twig item) throws InputException {
    if (++items > Survey.MOST_PIECES) {
      throw Twig.tooMany();
    }
    int onLine = itemsOnLine.merge(item.line(), 1, Integer::sum);
    List<String> names =
        Stream.of(item.label(Tag.KIND), item.text(Tag.NAME))
            .filter(name -> !name.isEmpty())
            .toList();
    Source source =
        new Source(
            item.name(),
            TEXT.get("line", item.line()) + (onLine > 1 ? " (" + onLine + ")" : ""),
            item.text(Tag.ID),
            String.join(" ", names));
    ledger.open(source);
    try {
      switch (Tag.named(item.name()).orElse(Tag.ROOT)) {
        case POST -> addPost(item, source, names);
        case BEAM -> beams.add(bar(item, source, names, ends(item, Tag.BEAM_START, Tag.BEAM_END)));
        case SECONDARY -> pieces.add(bar(item, source, names, ends(item, Tag.START, Tag.END)));
        case WALL -> pieces.add(wall(item, source, names));
        case OPENING -> pieces.add(opening(item, source));
        case ROOM ->
            pieces.add(
                new Piece.Deck(
                    source,
                    regionOf(item),
                    Vec3.Z.times(item.length(Tag.FLOOR_HEIGHT)),
                    Vec3.Z,
                    false,
                    names,
                    List.of()));
        case ROOF -> pieces.add(roof(item, source, names));
        case OUTLINE, STAIR -> ledger.leaveOut(source, TEXT.get("unused"));
        default -> ledger.leaveOut(source, TEXT.get("unknownItem"));
      }
    } catch (InputException unreadable) {
      ledger.leaveOut(source, String.valueOf(unreadable.getMessage()));
    }
  }

  private void addPost(Twig item, Source source, List<String> names) throws InputException {
    Vec3 at = item.child(Tag.POSITION).points(Tag.POINT, 2, 1).getFirst();
    Piece.Bar post =
        bar(
            item,
            source,
            names,
            new Segment(
                Places.atHeight(at, item.child(Tag.FOOT).length(Tag.Z)),
                Places.atHeight(at, item.child(Tag.HEAD).length(Tag.Z))));
    posts.add(post);
    pieces.add(post);
    if (post.axis().length() > 2 && !item.text(Tag.STOREY).isEmpty()) {
      postFeet
          .computeIfAbsent(item.text(Tag.STOREY), storey -> new DoubleSummaryStatistics())
          .accept(post.heights().low());
    }
  }

  private static Segment ends(Twig item, Tag start, Tag end) throws InputException {
    return new Segment(
        item.child(start).points(Tag.POINT, 3, 1).getFirst(),
        item.child(end).points(Tag.POINT, 3, 1).getFirst());
  }

  private static Piece.Bar bar(Twig item, Source source, List<String> names, Segment axis)
      throws InputException {
    if (axis.length() == 0) {
      throw TEXT.refusal("noLength");
    }
    Twig size = item.find(Tag.SIZE).orElse(item);
    String timber = (item.label(Tag.SPECIES) + " " + item.label(Tag.GRADE)).strip();
    return new Piece.Bar(
        source,
        axis,
        Piece.Bar.unrolled(axis, axis.inPlan().length() < 0.02 * axis.length()),
        size.length(Tag.WIDTH),
        size.length(Tag.DEPTH),
        names,
        timber.isEmpty() ? List.of() : List.of(timber));
  }

  private static Piece wall(Twig item, Source source, List<String> names) throws InputException {
    Interval heights = Interval.between(item.length(Tag.BOTTOM), item.length(Tag.TOP));
    return new Piece.Panel(
        source,
        lineOf(item),
        heights,
        heights.high(),
        item.text(Tag.THICKNESS).isEmpty() ? 0 : Math.clamp(item.length(Tag.THICKNESS), 0, 1),
        names,
        List.of());
  }

  /**
   * One whose heights cannot be read opens its whole storey, rather than leave a wall where there
   * is none.
   */
  private Piece opening(Twig item, Source source) throws InputException {
    Segment plan = lineOf(item);
    Interval heights = new Interval(-ModelCheck.FARTHEST, ModelCheck.FARTHEST);
    try {
      heights = Interval.of(item.child(Tag.REGION_3D).points(Tag.POINTS, 3, 2), Vec3::z);
    } catch (InputException unreadable) {
      ledger.note(
          source,
          Ledger.Topic.ASSUMED,
          TEXT.get("wholeHeight", String.valueOf(unreadable.getMessage())));
    }
    return new Piece.Hole(
        source,
        new Segment(
            Places.atHeight(plan.start(), heights.low()),
            Places.atHeight(plan.end(), heights.high())));
  }

  /** It rises to the left of its base line. */
  private static Piece roof(Twig item, Source source, List<String> names) throws InputException {
    Twig base = item.child(Tag.BASE_LINE);
    Segment line = lineOf(base);
    Vec3 uphill = Vec3.Z.cross(line.extent()).unit();
    return new Piece.Deck(
        source,
        regionOf(item),
        Places.atHeight(line.start(), base.length(Tag.HEIGHT)),
        Vec3.Z.minus(uphill.times(item.number(Tag.PITCH) / 10)).unit(),
        true,
        names,
        List.of());
  }

  private static Segment lineOf(Twig item) throws InputException {
    List<Vec3> ends = item.child(Tag.LINE).points(Tag.ENDS, 2, 2);
    if (ends.get(0).equals(ends.get(1))) {
      throw TEXT.refusal("noLength");
    }
    return new Segment(ends.get(0), ends.get(1));
  }

  private static Footprint regionOf(Twig item) throws InputException {
    return Footprint.of(item.child(Tag.REGION_2D).points(Tag.POINTS, 2, 3));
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
      throw TEXT.refusal("unstacked", Tag.STOREY.word());
    }
  }

  private void addBeams(BeamHeight asked) {
    long top = BeamHeight.TOP.agreement(posts, beams);
    long centre = BeamHeight.CENTRE.agreement(posts, beams);
    BeamHeight taken =
        asked != BeamHeight.AUTO ? asked : centre > top ? BeamHeight.CENTRE : BeamHeight.TOP;
    if (!beams.isEmpty()) {
      ledger.note(Ledger.Topic.ASSUMED, TEXT.get("beamHeight." + taken, top, centre));
    }
    beams.forEach(beam -> pieces.add(taken.centred(beam)));
  }
}

package org.kigumi.result;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** Assesses a result of an earlier release from its summary, its frames and its house. */
final class SummaryMigration {
  private final ResultReader result;
  private final ShakeResult old;
  private final List<UnmeasuredPosts.Level> levels = new ArrayList<>();
  private DriftLimits limits = DriftLimits.USUAL;

  SummaryMigration(ResultReader result, ShakeResult old) throws XMLStreamException {
    this.result = result;
    this.old = old;
    readHouse();
  }

  ShakeResult assessed() throws IOException, InputException {
    List<Collapse> collapses = collapses();
    Optional<ShakeResult.Post> post = worstPost();
    ShakeResult.Storey worst =
        old.storeys().stream()
            .max(Comparator.comparingDouble(ShakeResult.Storey::worstAngle))
            .orElseThrow();
    List<Instruments.Weight> weights = result.instruments().weights();
    Assessment assessment =
        new EarlierRun(
                collapses,
                worst.worstAngle(),
                post.map(ShakeResult.Post::angle).orElse(0.0),
                old.failures().stream().map(ShakeResult.Failure::kind).collect(Collectors.toSet()),
                old.fallenWeightKn(),
                old.ending() == ShakeResult.Ending.TIME_LIMIT)
            .assess(
                old.storeys().indexOf(worst) + 1,
                limits,
                FallLimits.of(
                    weights.isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : weights.stream().skip(1).mapToDouble(Instruments.Weight::totalKn).sum()));
    return old.assessed(
        assessment,
        post.isPresent() ? post.get() : null,
        Stream.concat(
                result.provenance().warnings().stream(),
                Stream.of(Messages.of(SummaryMigration.class).get("warning.earlier")))
            .toList());
  }

  private List<Collapse> collapses() {
    List<Collapse> collapses = new ArrayList<>();
    for (int i = 0; i < old.storeys().size(); i++) {
      ShakeResult.Storey storey = old.storeys().get(i);
      Double time = storey.collapsedAtS();
      if (time != null) {
        collapses.add(
            Collapse.ofStorey(
                i + 1, time, leanOf(i, time), limits.collapseRad() * storey.heightMm()));
      }
    }
    old.failures().stream()
        .filter(failure -> failure.kind().equals(ShakeResult.Failure.FOOT))
        .map(Collapse::ofFoot)
        .forEach(collapses::add);
    return collapses;
  }

  /** A run that was stopped at its collapse may have no sample there, but it ended there. */
  private ShakeResult.Pair leanOf(int storey, double time) {
    return result.samples().stream()
        .filter(sample -> sample.time() >= time)
        .findFirst()
        .map(HistorySample::drifts)
        .map(
            drifts ->
                new ShakeResult.Pair(1000 * drifts[2 * storey], 1000 * drifts[2 * storey + 1]))
        .orElse(old.storeys().get(storey).finalDriftMm());
  }

  /** Its other figures are those of the whole run, and so is this. */
  private Optional<ShakeResult.Post> worstPost() throws IOException, InputException {
    List<UnmeasuredPosts.Post> posts =
        levels.size() < 2 ? List.of() : UnmeasuredPosts.of(result.header(), levels);
    double[][] peaks = new double[posts.size()][2];
    float[] first = new float[0];
    for (int frame = 0; frame < result.frameCount() && !posts.isEmpty(); frame++) {
      float[] now = result.frame(frame).positions();
      first = frame == 0 ? now : first;
      float[] settled = first;
      UnmeasuredPosts.Coordinates moved =
          (node, axis) -> now[3 * node + axis] - settled[3 * node + axis];
      for (int i = 0; i < peaks.length; i++) {
        peaks[i][0] = Math.max(peaks[i][0], Math.abs(posts.get(i).offset(moved, 0)));
        peaks[i][1] = Math.max(peaks[i][1], Math.abs(posts.get(i).offset(moved, 1)));
      }
    }
    return IntStream.range(0, peaks.length)
        .mapToObj(i -> ShakeResult.Post.of(posts.get(i), peaks[i][0], peaks[i][1]))
        .max(Comparator.comparingDouble(ShakeResult.Post::angle));
  }

  /** Only format 1 comes here, so the names are fixed and no model is needed. */
  private void readHouse() throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(result.header().house()));
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT) {
        switch (xml.getLocalName()) {
          case "House", "design" ->
              limits =
                  new DriftLimits(
                      number(xml, "rareDrift", limits.damageRad()),
                      number(xml, "veryRareDrift", limits.safetyRad()),
                      number(xml, "collapseDrift", limits.collapseRad()));
          case "level" ->
              levels.add(
                  new UnmeasuredPosts.Level(
                      number(xml, "z", 0) / 1000,
                      Boolean.parseBoolean(xml.getAttributeValue(null, "intermediate"))));
          default -> {}
        }
      }
    }
    levels.sort(Comparator.comparingDouble(UnmeasuredPosts.Level::z));
  }

  private static double number(XMLStreamReader xml, String name, double otherwise) {
    @Nullable String text = xml.getAttributeValue(null, name);
    return text == null ? otherwise : Double.parseDouble(text);
  }
}

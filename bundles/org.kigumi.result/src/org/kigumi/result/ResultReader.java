package org.kigumi.result;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import javax.xml.stream.XMLStreamException;
import org.kigumi.diagnostics.InputException;

/** An open result file. Frames, gauges and peaks stay on disk until they are asked for. */
public final class ResultReader implements Closeable {
  /**
   * @param index in its piece
   */
  private record StoredFrame(double time, ChunkFile.Piece piece, int index) {}

  private record UnpackedFrames(ChunkFile.Piece piece, IntFunction<Snapshot> frames) {}

  private final ChunkFile file;
  private final Consumer<RunHeader> onHeader;
  private final List<StoredFrame> frames = new ArrayList<>();
  private final List<ChunkFile.Piece> peaks = new ArrayList<>();
  private final Map<Integer, List<ChunkFile.Piece>> blocks = new HashMap<>();
  private final List<HistorySample> samples = new ArrayList<>();
  private final List<DamageEvent> damage = new ArrayList<>();
  private final Set<Integer> fallen = new HashSet<>();
  private Optional<RunHeader> header = Optional.empty();
  private Optional<ShakeResult> summary = Optional.empty();
  private Optional<FramePacking> packing = Optional.empty();
  private volatile Optional<UnpackedFrames> lastUnpacked = Optional.empty();
  private Instruments instruments = Instruments.NONE;
  private Provenance provenance = Provenance.UNKNOWN;

  /** Reads a file that is cut off, or still being written, as far as it goes. */
  public ResultReader(Path path) throws IOException, InputException {
    this(path, early -> {});
  }

  /**
   * @param onHeader gets the header before the rest is gone through
   */
  public ResultReader(Path path, Consumer<RunHeader> onHeader) throws IOException, InputException {
    this(new ChunkFile(path), onHeader);
  }

  private ResultReader(ChunkFile file, Consumer<RunHeader> onHeader)
      throws IOException, InputException {
    this.onHeader = onHeader;
    this.file = file;
    try {
      file.requireKnownFormat();
      catchUp();
      if (header.isEmpty()) {
        throw file.damaged(file.size());
      }
    } catch (IOException | InputException | RuntimeException failure) {
      file.close();
      throw failure;
    }
  }

  /**
   * A reader of its own for another thread. It is of this very run, even if the file has been
   * replaced.
   */
  public ResultReader again() throws IOException, InputException {
    return new ResultReader(new ChunkFile(file), early -> {});
  }

  /** Into a file that does not exist yet. */
  public void copyTo(Path copy) throws IOException {
    file.copyTo(copy);
  }

  /** Takes in what has been written since, and says whether there was any. */
  public boolean catchUp() throws IOException, InputException {
    long size = file.size();
    boolean grown = false;
    for (Optional<ChunkFile.Piece> piece = file.next(size);
        piece.isPresent();
        piece = file.next(size)) {
      take(piece.get());
      grown = true;
    }
    return grown;
  }

  public RunHeader header() {
    return header.orElseThrow();
  }

  /** Empty if the run did not finish, or the file is cut off. */
  public Optional<ShakeResult> summary() {
    return summary;
  }

  /** The warnings that come of the run itself, and not of its house or its motions. */
  public List<String> cautions() {
    return summary.stream()
        .flatMap(whole -> whole.warningsNow().stream())
        .filter(warning -> !provenance.warnings().contains(warning))
        .toList();
  }

  public Instruments instruments() {
    return instruments;
  }

  public Provenance provenance() {
    return provenance;
  }

  public List<HistorySample> samples() {
    return Collections.unmodifiableList(samples);
  }

  /** The nearest to a time. There must be one. */
  public HistorySample sampleAt(double time) {
    double last = samples.getLast().time();
    return samples.get(
        last == 0
            ? 0
            : Math.clamp(Math.round(time / last * (samples.size() - 1)), 0, samples.size() - 1));
  }

  public List<DamageEvent> damage() {
    return Collections.unmodifiableList(damage);
  }

  /** The nodes that fell, and so are no part of any drift. Known once the run has finished. */
  public Set<Integer> fallen() {
    return Collections.unmodifiableSet(fallen);
  }

  public int frameCount() {
    return frames.size();
  }

  public double frameTime(int index) {
    return frames.get(index).time();
  }

  /** The last frame at or before a time, or else the first. */
  public int frameAt(double time) {
    return Math.max(0, lastUpTo(frames, StoredFrame::time, time));
  }

  public Snapshot frame(int index) throws IOException, InputException {
    ChunkFile.Piece piece = frames.get(index).piece();
    if (piece.tag() == ChunkKind.POSE.tag()) {
      return packing.orElseThrow().unpackPose(file.content(piece));
    }
    Optional<UnpackedFrames> unpacked = lastUnpacked.filter(last -> last.piece() == piece);
    if (unpacked.isEmpty()) {
      unpacked =
          Optional.of(new UnpackedFrames(piece, packing.orElseThrow().unpack(file.content(piece))));
      lastUnpacked = unpacked;
    }
    return unpacked.get().frames().apply(frames.get(index).index());
  }

  /** The last that were written at or before a time. */
  public Optional<RunningPeaks> peaksAt(double time) throws IOException, InputException {
    int index = lastUpTo(peaks, ResultReader::timeOf, time);
    if (index < 0) {
      return Optional.empty();
    }
    ByteBuffer content = file.content(peaks.get(index));
    return Optional.of(
        new RunningPeaks(
            content.getDouble(),
            floats(content, content.getInt()),
            floats(content, content.remaining() / Float.BYTES)));
  }

  /** In the order of the gauges asked for, and all of one length. */
  public List<GaugeHistory> traces(int... gauges) throws IOException, InputException {
    int count = Arrays.stream(gauges).map(gauge -> blocksOf(gauge).size()).min().orElse(0);
    int readings =
        gauges.length == 0
            ? 0
            : blocksOf(gauges[0]).stream()
                .limit(count)
                .mapToInt(piece -> piece.lead().getInt(Integer.BYTES))
                .sum();
    double[] times = new double[readings];
    List<GaugeHistory> traces =
        Arrays.stream(gauges)
            .mapToObj(gauge -> new GaugeHistory(times, new double[readings], new double[readings]))
            .toList();
    int filled = 0;
    for (int index = 0; index < count; index++) {
      Map<ChunkFile.Piece, GaugeBlock> read = new IdentityHashMap<>();
      int length = 0;
      for (int i = 0; i < gauges.length; i++) {
        ChunkFile.Piece piece = blocksOf(gauges[i]).get(index);
        if (!read.containsKey(piece)) {
          read.put(piece, block(piece));
        }
        length = copy(read.get(piece), gauges[i], traces.get(i), filled);
      }
      filled += length;
    }
    return traces;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static int copy(GaugeBlock block, int gauge, GaugeHistory trace, int from) {
    for (int reading = 0; reading < block.times().length; reading++) {
      trace.times()[from + reading] = block.times()[reading];
      trace.first()[from + reading] = block.value(gauge, reading, 0);
      trace.second()[from + reading] = block.value(gauge, reading, 1);
    }
    return block.times().length;
  }

  private List<ChunkFile.Piece> blocksOf(int gauge) {
    return blocks.getOrDefault(gauge - gauge % GaugeBlock.GAUGES, List.of());
  }

  private GaugeBlock block(ChunkFile.Piece piece) throws IOException, InputException {
    return GaugePacking.unpack(
        file.content(piece), piece.tag() == ChunkKind.READ.tag(), instruments.gauges().size());
  }

  private void take(ChunkFile.Piece piece) throws IOException, InputException {
    Optional<ChunkKind> kind = ChunkKind.of(piece.tag());
    if (kind.isEmpty()) {
      return;
    }
    switch (kind.get()) {
      case POSE -> frames.add(new StoredFrame(timeOf(piece), piece, 0));
      case FRMS -> {
        double[] times =
            FramePacking.times(
                file.start(piece, Integer.BYTES + Double.BYTES * piece.lead().getInt(0)));
        for (int index = 0; index < times.length; index++) {
          frames.add(new StoredFrame(times[index], piece, index));
        }
      }
      case PEAK -> peaks.add(piece);
      case LOOP, READ ->
          blocks.computeIfAbsent(piece.lead().getInt(0), first -> new ArrayList<>()).add(piece);
      case ROWS -> {
        ByteBuffer row = file.content(piece);
        samples.add(
            new HistorySample(
                row.getDouble(),
                doubles(row, 3),
                doubles(row, 4),
                doubles(row, 2),
                doubles(row, row.remaining() / Double.BYTES)));
      }
      case HARM -> {
        ByteBuffer event = file.content(piece);
        damage.add(
            new DamageEvent(event.getDouble(), event.getInt(), DamageState.values()[event.get()]));
      }
      case HEAD -> {
        header = Optional.of(json(piece, RunHeader.class));
        packing = header.map(FramePacking::new);
        header.ifPresent(onHeader);
      }
      case GAUG -> instruments = json(piece, Instruments.class);
      case FROM -> provenance = json(piece, Provenance.class);
      case FELL -> takeDebris(file.content(piece));
      case DONE -> summary = Optional.of(summaryOf(piece));
    }
  }

  private void takeDebris(ByteBuffer content) {
    for (int left = content.getInt(); left > 0; left--) {
      fallen.add(content.getInt());
    }
    samples.replaceAll(
        old ->
            new HistorySample(
                old.time(),
                old.ground(),
                old.energy(),
                old.sliding(),
                doubles(content, old.drifts().length)));
  }

  private ShakeResult summaryOf(ChunkFile.Piece piece) throws IOException, InputException {
    JsonObject stored = json(piece, JsonObject.class);
    ShakeResult read = Json.GSON.fromJson(stored, ShakeResult.class);
    try {
      return stored.has("assessment") ? read : new SummaryMigration(this, read).assessed();
    } catch (XMLStreamException | NumberFormatException unreadable) {
      throw file.damaged(0);
    }
  }

  private <T> T json(ChunkFile.Piece piece, Class<T> type) throws IOException, InputException {
    return Json.GSON.fromJson(StandardCharsets.UTF_8.decode(file.content(piece)).toString(), type);
  }

  private static double timeOf(ChunkFile.Piece piece) {
    return piece.lead().getDouble(0);
  }

  private static <T> int lastUpTo(List<T> pieces, ToDoubleFunction<T> timeOf, double time) {
    int low = -1;
    int high = pieces.size();
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (timeOf.applyAsDouble(pieces.get(middle)) <= time + 1e-9) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static float[] floats(ByteBuffer buffer, int count) {
    float[] values = new float[count];
    buffer.asFloatBuffer().get(values);
    buffer.position(buffer.position() + count * Float.BYTES);
    return values;
  }

  private static double[] doubles(ByteBuffer buffer, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> buffer.getDouble());
    return values;
  }
}

package org.kigumi.result;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Streams a run into a result file, which can be played as far as it goes at any time.
 *
 * @noreference It is no API.
 */
public final class ResultWriter implements RunListener, Closeable {
  private record PendingChunk(ChunkKind kind, Supplier<ByteBuffer> content) {}

  private final DataOutputStream out;
  private final Executor writing;
  private final List<PendingChunk> pending = new ArrayList<>();
  private final List<Snapshot> frames = new ArrayList<>();
  private CompletableFuture<?> written = CompletableFuture.completedFuture(true);
  private Optional<FramePacking> packing = Optional.empty();
  private List<Instruments.Gauge> gauges = List.of();

  /** The first goes by itself, so that a slow run shows at once. */
  private int framesAtOnce = 1;

  public ResultWriter(Path file) throws IOException {
    this(file, false);
  }

  /**
   * @param aside whether it packs and writes on another thread
   */
  public ResultWriter(Path file, boolean aside) throws IOException {
    writing = aside ? task -> Thread.ofPlatform().name("kigumi-result").start(task) : Runnable::run;
    out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)));
    out.writeBytes(ChunkKind.MARK);
    out.writeInt(ChunkKind.FORMAT);
  }

  @Override
  public void start(RunHeader header) throws IOException {
    packing = Optional.of(new FramePacking(header));
    write(ChunkKind.HEAD, json(header));
  }

  @Override
  public void sample(HistorySample sample) throws IOException {
    ByteBuffer content = ByteBuffer.allocate(Double.BYTES * (10 + sample.drifts().length));
    content
        .asDoubleBuffer()
        .put(sample.time())
        .put(sample.ground())
        .put(sample.energy())
        .put(sample.sliding())
        .put(sample.drifts());
    write(ChunkKind.ROWS, content.array());
  }

  @Override
  public void snapshot(Snapshot snapshot) throws IOException {
    frames.add(snapshot);
    if (frames.size() == framesAtOnce) {
      framesAtOnce = FramePacking.MOST_FRAMES;
      flush();
    }
  }

  @Override
  public void damage(DamageEvent event) throws IOException {
    write(
        ChunkKind.HARM,
        ByteBuffer.allocate(Double.BYTES + Integer.BYTES + 1)
            .putDouble(event.time())
            .putInt(event.part())
            .put((byte) event.state().ordinal())
            .array());
  }

  public void note(Provenance provenance) throws IOException {
    write(ChunkKind.FROM, json(provenance));
  }

  @Override
  public void instruments(Instruments instruments) throws IOException {
    gauges = instruments.gauges();
    write(ChunkKind.GAUG, json(instruments));
  }

  @Override
  public void gauges(GaugeBlock block) throws IOException {
    List<Instruments.Gauge> all = gauges;
    pending.add(new PendingChunk(ChunkKind.READ, () -> GaugePacking.pack(block, all)));
  }

  @Override
  public void peaks(RunningPeaks peaks) throws IOException {
    ByteBuffer content =
        ByteBuffer.allocate(
            Double.BYTES
                + Integer.BYTES
                + Float.BYTES * (peaks.tensions().length + peaks.drifts().length));
    write(
        ChunkKind.PEAK,
        put(
                put(
                    content.putDouble(peaks.time()).putInt(peaks.tensions().length),
                    peaks.tensions()),
                peaks.drifts())
            .array());
  }

  @Override
  public void debris(FallenParts debris) throws IOException {
    ByteBuffer content =
        ByteBuffer.allocate(
            Integer.BYTES * (1 + debris.nodes().size()) + Double.BYTES * debris.drifts().length);
    content.putInt(debris.nodes().size());
    debris.nodes().forEach(content::putInt);
    content.asDoubleBuffer().put(debris.drifts());
    write(ChunkKind.FELL, content.array());
  }

  @Override
  public void finish(ShakeResult summary) throws IOException {
    flush();
    write(ChunkKind.DONE, json(summary));
    flush();
    awaitWriting();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
      awaitWriting();
    }
  }

  /** Hands on what has gathered, once the last lot is in the file. */
  private void flush() throws IOException {
    awaitWriting();
    if (!frames.isEmpty()) {
      List<Snapshot> gathered = List.copyOf(frames);
      pending.add(new PendingChunk(ChunkKind.FRMS, () -> packing.orElseThrow().pack(gathered)));
      frames.clear();
    }
    List<PendingChunk> chunks = List.copyOf(pending);
    pending.clear();
    written = CompletableFuture.runAsync(() -> append(chunks), writing);
  }

  private void awaitWriting() throws IOException {
    try {
      CompletableFuture<?> last = written;
      written = CompletableFuture.completedFuture(true);
      last.join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof UncheckedIOException unwritten) {
        throw unwritten.getCause();
      }
      throw failed;
    }
  }

  private static ByteBuffer put(ByteBuffer content, float[] values) {
    content.asFloatBuffer().put(values);
    return content.position(content.position() + Float.BYTES * values.length);
  }

  private static byte[] json(Object value) {
    return Json.GSON.toJson(value).getBytes(StandardCharsets.UTF_8);
  }

  private void write(ChunkKind kind, byte[] content) {
    pending.add(new PendingChunk(kind, () -> ByteBuffer.wrap(content)));
  }

  private void append(List<PendingChunk> chunks) {
    try {
      for (PendingChunk chunk : chunks) {
        ByteBuffer content = chunk.content().get();
        out.writeInt(chunk.kind().tag());
        out.writeInt(content.limit());
        out.write(content.array(), 0, content.limit());
        out.writeInt(ChunkKind.checksum(content.array(), content.limit()));
      }
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

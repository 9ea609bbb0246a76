package org.kigumi.result;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Streams a run into a result file, which can be played as far as it goes at any time.
 *
 * @noreference It is no API.
 */
public final class ResultWriter implements RunListener, Closeable {
  private final DataOutputStream out;

  public ResultWriter(Path file) throws IOException {
    out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)));
    out.writeBytes(ChunkKind.MARK);
    out.writeInt(ChunkKind.FORMAT);
  }

  @Override
  public void start(RunHeader header) throws IOException {
    write(ChunkKind.HEAD, json(header));
  }

  @Override
  public void sample(HistorySample sample) throws IOException {
    double[] values =
        Stream.of(
                new double[] {sample.time()},
                sample.ground(),
                sample.energy(),
                sample.sliding(),
                sample.drifts())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    ByteBuffer content = ByteBuffer.allocate(Double.BYTES * values.length);
    content.asDoubleBuffer().put(values);
    write(ChunkKind.ROWS, content.array());
  }

  @Override
  public void snapshot(Snapshot snapshot) throws IOException {
    ByteBuffer content =
        ByteBuffer.allocate(
            Double.BYTES
                + Float.BYTES * snapshot.positions().length
                + Short.BYTES * snapshot.quaternions().length);
    content.putDouble(snapshot.time());
    put(content, snapshot.positions());
    float[] quaternions = snapshot.quaternions();
    short[] steps = new short[quaternions.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = (short) Math.round(quaternions[i] * ChunkKind.QUATERNION_STEPS);
    }
    content.asShortBuffer().put(steps);
    write(ChunkKind.POSE, content.array());
    out.flush();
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
    write(ChunkKind.GAUG, json(instruments));
  }

  @Override
  public void gauges(GaugeBlock block) throws IOException {
    ByteBuffer content =
        ByteBuffer.allocate(
            2 * Integer.BYTES
                + Float.BYTES * block.times().length
                + Short.BYTES * block.values().length);
    put(content.putInt(block.firstGauge()).putInt(block.times().length), block.times())
        .asShortBuffer()
        .put(block.values());
    write(ChunkKind.LOOP, content.array());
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
    write(ChunkKind.DONE, json(summary));
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static ByteBuffer put(ByteBuffer content, float[] values) {
    content.asFloatBuffer().put(values);
    return content.position(content.position() + Float.BYTES * values.length);
  }

  private static byte[] json(Object value) {
    return Json.GSON.toJson(value).getBytes(StandardCharsets.UTF_8);
  }

  private void write(ChunkKind chunk, byte[] content) throws IOException {
    out.writeInt(chunk.tag());
    out.writeInt(content.length);
    out.write(content);
    out.writeInt(ChunkKind.checksum(content, content.length));
  }
}

package org.kigumi.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShakeAnalysis;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.report.chart.LoopCharts;
import org.kigumi.report.chart.RunChart;
import org.kigumi.result.DamageEvent;
import org.kigumi.result.GaugeBlock;
import org.kigumi.result.HistorySample;
import org.kigumi.result.Instruments;
import org.kigumi.result.ResultWriter;
import org.kigumi.result.RunHeader;
import org.kigumi.result.RunListener;
import org.kigumi.result.RunningPeaks;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.Snapshot;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Scene;
import org.kigumi.scene.SceneStyle;

/**
 * Opens and plays 300 s of ten two-storey houses on one plan. Started by releng/benchmark, in one
 * JVM to write the file and in others to play it. The file is 4 s of a real run, repeated.
 */
public final class PlaybackBenchmark {
  private static final int PERIOD = 4;
  private static final int LENGTH = 300;

  private PlaybackBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path file = Path.of(arguments[1]);
    switch (arguments[0]) {
      case "write" -> write(file);
      case "cold" -> play("in a new JVM, as for a command", file);
      default -> {
        Scene.of(Runs.house(Checkout.example("two-storey.kigumi"))).atRest(SceneStyle.PLAIN);
        play("after showing a house, as in the workbench", file);
      }
    }
  }

  private static void write(Path file) throws Exception {
    try (ResultWriter writer = new ResultWriter(file)) {
      ShakeResult summary =
          new ShakeAnalysis(BuiltInWave.VERY_RARE.motion().window(4, 4 + PERIOD), false)
              .run(
                  Runs.settle(
                      Runs.sideBySide(Runs.reference("two-storey"), 10), StepOptions.AUTOMATIC),
                  new Repeater(writer),
                  ProgressMonitor.NONE);
      writer.finish(summary);
    }
  }

  private static void play(String title, Path file) throws Exception {
    System.out.println(title);
    long start = System.nanoTime();
    try (Playback run = Playback.open(file)) {
      run.bounds();
      double opening = secondsSince(start);
      start = System.nanoTime();
      int frames = 0;
      for (; frames * 0.04 < run.duration(); frames++) {
        run.stillAt(frames * 0.04, SceneStyle.PLAIN);
      }
      double playing = secondsSince(start);
      start = System.nanoTime();
      for (RunChart chart : RunChart.values()) {
        chart.of(run, run.duration());
      }
      double charts = secondsSince(start);
      start = System.nanoTime();
      LoopCharts.of(run, "W1-9");
      System.out.printf(
          Locale.ROOT,
          "%d nodes, %.0f s, %d MB%nopening %.2f s, which is 1/%.0f of going through it%n%.1f ms a frame; all charts %.2f s; one loop %.2f s; peak heap %d of %d MB%n",
          run.scene().rest().length / 3,
          run.duration(),
          Files.size(file) >> 20,
          opening,
          playing / opening,
          1000 * playing / frames,
          charts,
          secondsSince(start),
          ManagementFactory.getMemoryPoolMXBeans().stream()
                  .filter(pool -> pool.getType() == MemoryType.HEAP)
                  .mapToLong(pool -> pool.getPeakUsage().getUsed())
                  .sum()
              >> 20,
          Runtime.getRuntime().maxMemory() >> 20);
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Writes all that it hears in the first period again for each later one. */
  private static final class Repeater implements RunListener {
    private interface Entry {
      void write(double shift) throws IOException;
    }

    private final ResultWriter writer;
    private final List<Entry> entries = new ArrayList<>();

    Repeater(ResultWriter writer) {
      this.writer = writer;
    }

    @Override
    public void start(RunHeader header) throws IOException {
      writer.start(header);
    }

    @Override
    public void instruments(Instruments instruments) throws IOException {
      writer.instruments(instruments);
    }

    @Override
    public void damage(DamageEvent event) throws IOException {
      writer.damage(event);
    }

    @Override
    public void sample(HistorySample row) {
      keep(
          row.time(),
          shift ->
              writer.sample(
                  new HistorySample(
                      row.time() + shift,
                      row.ground(),
                      row.energy(),
                      row.sliding(),
                      row.drifts())));
    }

    @Override
    public void snapshot(Snapshot frame) {
      keep(
          frame.time(),
          shift ->
              writer.snapshot(
                  new Snapshot(frame.time() + shift, frame.positions(), frame.quaternions())));
    }

    @Override
    public void peaks(RunningPeaks peaks) {
      keep(
          peaks.time(),
          shift ->
              writer.peaks(
                  new RunningPeaks(peaks.time() + shift, peaks.tensions(), peaks.drifts())));
    }

    @Override
    public void gauges(GaugeBlock block) {
      keep(
          block.times()[0],
          shift -> {
            float[] times = new float[block.times().length];
            IntStream.range(0, times.length)
                .forEach(i -> times[i] = (float) (block.times()[i] + shift));
            writer.gauges(new GaugeBlock(block.firstGauge(), times, block.values()));
          });
    }

    @Override
    public void finish(ShakeResult summary) throws IOException {
      for (int shift = 0; shift < LENGTH; shift += PERIOD) {
        for (Entry entry : entries) {
          entry.write(shift);
        }
      }
    }

    private void keep(double time, Entry entry) {
      if (time < PERIOD - 1e-3) {
        entries.add(entry);
      }
    }
  }
}

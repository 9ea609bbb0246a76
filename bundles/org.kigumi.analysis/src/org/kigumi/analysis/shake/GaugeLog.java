package org.kigumi.analysis.shake;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.SettledStorey;
import org.kigumi.io.Numbers;
import org.kigumi.result.GaugeBlock;
import org.kigumi.result.Instruments;
import org.kigumi.result.RunListener;
import org.kigumi.result.RunningPeaks;
import org.kigumi.solver.run.Simulation;

/** Reads every gauge, and passes the readings on in blocks, each with the peaks so far. */
final class GaugeLog {
  private static final int TICKS_PER_READING = 10;
  private static final int READINGS_PER_BLOCK = 50;

  /** Metres become millimetres, and newtons kilonewtons. */
  private static final double THOUSAND = 1000;

  private final RunListener listener;
  private final Simulation simulation;
  private final DoubleSupplier[] firsts;
  private final DoubleSupplier[] seconds;
  private final boolean[] isSecondALength;
  private final DoubleSupplier[] tensions;
  private final List<ColumnDrifts> columns;

  /** In N. */
  private final double[] peakTensions;

  private final float[] times = new float[READINGS_PER_BLOCK];

  /** By reading, so that one is written in one sweep; then two for each gauge. */
  private final float[][] values;

  private int readings;
  private long ticks;

  GaugeLog(
      SettledHouse house,
      List<SettledStorey> storeys,
      List<ColumnDrifts> columns,
      RunListener listener)
      throws IOException {
    this.listener = listener;
    this.columns = columns;
    simulation = house.simulation();
    List<HouseGauges.Reader> readers = HouseGauges.of(house, storeys);
    firsts = readers.stream().map(HouseGauges.Reader::first).toArray(DoubleSupplier[]::new);
    seconds = readers.stream().map(HouseGauges.Reader::second).toArray(DoubleSupplier[]::new);
    isSecondALength = new boolean[readers.size()];
    for (int gauge = 0; gauge < isSecondALength.length; gauge++) {
      isSecondALength[gauge] = readers.get(gauge).isSecondALength();
    }
    tensions =
        readers.stream()
            .filter(reader -> reader.gauge().kind() == Instruments.Kind.TENSION)
            .map(HouseGauges.Reader::second)
            .toArray(DoubleSupplier[]::new);
    peakTensions = new double[tensions.length];
    values = new float[READINGS_PER_BLOCK][2 * readers.size()];
    listener.instruments(
        new Instruments(
            readers.stream().map(HouseGauges.Reader::gauge).toList(),
            IntStream.range(0, columns.size())
                .boxed()
                .flatMap(storey -> columns.get(storey).plumbs(storey).stream())
                .toList(),
            house.built().weights().stream()
                .map(
                    level ->
                        new Instruments.Weight(
                            level.level(), Numbers.rounded(level.total() / 1000, 2)))
                .toList()));
  }

  /** To be called once a tick. */
  void read() throws IOException {
    for (int i = 0; i < peakTensions.length; i++) {
      double tension = tensions[i].getAsDouble();
      if (tension > peakTensions[i]) {
        peakTensions[i] = tension;
      }
    }
    if (ticks++ % TICKS_PER_READING == 0) {
      times[readings] = (float) simulation.time();
      readGauges(values[readings++]);
    }
    if (readings == READINGS_PER_BLOCK) {
      flush();
    }
  }

  private void readGauges(float[] reading) {
    for (int gauge = 0; gauge < firsts.length; gauge++) {
      double second = seconds[gauge].getAsDouble();
      reading[2 * gauge] = (float) (THOUSAND * firsts[gauge].getAsDouble());
      reading[2 * gauge + 1] =
          (float) (isSecondALength[gauge] ? THOUSAND * second : second * (1 / THOUSAND));
    }
  }

  void flush() throws IOException {
    for (int first = 0; first < firsts.length && readings > 0; first += GaugeBlock.GAUGES) {
      listener.gauges(block(first, Math.min(GaugeBlock.GAUGES, firsts.length - first)));
    }
    readings = 0;
    passPeaks();
  }

  private GaugeBlock block(int first, int count) {
    float[] block = new float[2 * readings * count];
    for (int reading = 0; reading < readings; reading++) {
      float[] row = values[reading];
      for (int series = 0; series < 2 * count; series++) {
        block[series * readings + reading] = row[2 * first + series];
      }
    }
    return new GaugeBlock(first, Arrays.copyOf(times, readings), block);
  }

  void passPeaks() throws IOException {
    listener.peaks(
        new RunningPeaks(
            simulation.time(),
            floats(Arrays.stream(peakTensions).map(newtons -> newtons / 1000)),
            floats(
                columns.stream()
                    .flatMapToDouble(ColumnDrifts::peaks)
                    .map(metres -> 1000 * metres))));
  }

  private static float[] floats(DoubleStream values) {
    double[] precise = values.toArray();
    float[] rounded = new float[precise.length];
    IntStream.range(0, precise.length).forEach(i -> rounded[i] = (float) precise[i]);
    return rounded;
  }
}

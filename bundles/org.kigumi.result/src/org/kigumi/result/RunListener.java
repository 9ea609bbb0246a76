package org.kigumi.result;

import java.io.IOException;

/**
 * Receives a run as it goes. A run that is interrupted or goes unstable never finishes.
 *
 * @noreference It is no API.
 */
public interface RunListener {
  RunListener NONE = new RunListener() {};

  default void start(RunHeader header) throws IOException {}

  default void sample(HistorySample sample) throws IOException {}

  default void snapshot(Snapshot snapshot) throws IOException {}

  default void damage(DamageEvent event) throws IOException {}

  default void instruments(Instruments instruments) throws IOException {}

  default void gauges(GaugeBlock block) throws IOException {}

  default void peaks(RunningPeaks peaks) throws IOException {}

  /** Comes after the last sample, and only if something fell. */
  default void debris(FallenParts debris) throws IOException {}

  default void finish(ShakeResult summary) throws IOException {}
}

package org.kigumi.study.run;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;
import org.kigumi.solver.modes.FundamentalModes;

/** The periods of the last houses that were run, which their further runs need not find again. */
public final class KnownPeriods {
  /** More than the houses that a study has in hand at once. */
  private static final int MOST = 256;

  private final SequencedMap<String, FundamentalModes> byHouse = new LinkedHashMap<>();

  synchronized Optional<FundamentalModes> of(String house) {
    return byHouse.containsKey(house) ? Optional.of(byHouse.get(house)) : Optional.empty();
  }

  synchronized void keep(String house, FundamentalModes sway) {
    byHouse.putLast(house, sway);
    if (byHouse.size() > MOST) {
      byHouse.pollFirstEntry();
    }
  }
}

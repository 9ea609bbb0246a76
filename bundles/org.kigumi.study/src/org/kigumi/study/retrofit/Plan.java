package org.kigumi.study.retrofit;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The offer that is taken at each of some sites. */
record Plan(Map<Site, Offer> measures) {
  static final Plan NOTHING = new Plan(Map.of());

  double price() {
    return measures.entrySet().stream()
        .map(each -> BigDecimal.valueOf(each.getValue().priceAt(each.getKey())))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  boolean has(Site site) {
    return measures.containsKey(site);
  }

  /** Sites for which there is no choice are left out. */
  Plan with(Collection<Site> sites, Function<Site, Optional<Offer>> choice) {
    Map<Site, Offer> changed = new HashMap<>(measures);
    for (Site site : sites) {
      choice
          .apply(site)
          .ifPresentOrElse(offer -> changed.put(site, offer), () -> changed.remove(site));
    }
    return new Plan(Map.copyOf(changed));
  }
}

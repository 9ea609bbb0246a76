package org.kigumi.study.retrofit;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The offer that is taken at each of some sites. */
record RetrofitPlan(Map<RetrofitSite, RetrofitMeasure> measures) {
  static final RetrofitPlan NOTHING = new RetrofitPlan(Map.of());

  double price() {
    return measures.entrySet().stream()
        .map(each -> BigDecimal.valueOf(each.getValue().priceAt(each.getKey())))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  boolean has(RetrofitSite site) {
    return measures.containsKey(site);
  }

  /** Sites for which there is no choice are left out. */
  RetrofitPlan with(
      Collection<RetrofitSite> sites, Function<RetrofitSite, Optional<RetrofitMeasure>> choice) {
    Map<RetrofitSite, RetrofitMeasure> changed = new HashMap<>(measures);
    for (RetrofitSite site : sites) {
      choice
          .apply(site)
          .ifPresentOrElse(offer -> changed.put(site, offer), () -> changed.remove(site));
    }
    return new RetrofitPlan(Map.copyOf(changed));
  }
}

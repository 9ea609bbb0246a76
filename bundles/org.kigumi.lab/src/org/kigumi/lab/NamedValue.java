package org.kigumi.lab;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/** A named number of an outcome. It is NaN where a rule gives none. */
record NamedValue(String key, DisplayUnit measure, double si) {
  String label() {
    return measure.after(Messages.of(NamedValue.class).get("value." + key));
  }

  String digits() {
    return measure.digits(si);
  }

  void addTo(JsonObject object) {
    if (Double.isFinite(si)) {
      object.addProperty(key + measure.suffix, new BigDecimal(Numbers.brief(si / measure.inSi)));
    }
  }
}

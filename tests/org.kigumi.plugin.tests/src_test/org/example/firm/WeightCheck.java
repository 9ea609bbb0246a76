package org.example.firm;

import java.util.List;
import org.kigumi.checks.spi.CheckSheet;
import org.kigumi.checks.spi.DesignCheck;
import org.kigumi.model.House;

/** Fails for a house that is named so, after it has passed a line and spoilt its copy. */
public final class WeightCheck implements DesignCheck {
  @Override
  public String title() {
    return "Weight <limit>";
  }

  @Override
  public String formula() {
    return "W ≤ 50 kN";
  }

  @Override
  public void check(House house, List<Storey> storeys, CheckSheet sheet) {
    house.getElements().clear();
    if ("failing".equals(house.getName())) {
      sheet.compare("", "", List.of(), 1, 2, "");
      throw new IllegalStateException("no check today");
    }
    storeys.forEach(
        storey -> sheet.compare(storey.name(), "", List.of(), storey.weight() / 1000, 50, "kN"));
  }
}

package org.kigumi.checks.spi;

import java.util.List;
import org.kigumi.model.House;

/**
 * A check, contributed to the extension point {@code org.kigumi.checks.designChecks}. Its texts are
 * in the language of the default locale.
 */
public interface DesignCheck {
  /**
   * A storey under design loads, as Kigumi's own checks measure it.
   *
   * @param name the id of the level that it stands on
   * @param weight all that it carries
   * @param floorArea zero where the house gives none
   */
  record Storey(String name, double bottom, double top, double weight, double floorArea) {}

  String title();

  /** With its source. */
  String formula();

  /**
   * @param house a sound one, and a copy
   * @param storeys from the lowest
   */
  void check(House house, List<Storey> storeys, CheckSheet sheet);
}

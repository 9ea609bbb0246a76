package org.kigumi.exchange.spi;

import java.util.Optional;
import org.kigumi.model.House;
import org.kigumi.model.Specification;

/**
 * A house while it is imported.
 *
 * @noimplement Only Kigumi implements this, so that it may grow.
 */
public interface Importing {
  /**
   * Empty at first. If it is given no grid lines, it gets one through each column, and its members
   * their roles.
   */
  House house();

  /**
   * The house's entry of that class and id, which is copied in from the catalogue if it has none.
   */
  <S extends Specification> Optional<S> entry(Class<S> type, String id);

  /** Tells the user of something that was left out or assumed. */
  void warning(String text);
}

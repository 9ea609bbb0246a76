package org.kigumi.io;

import java.util.List;

/**
 * The cells of one row of a table, with no empty ones at the end.
 *
 * @param line counted from 1
 */
public record TableRow(int line, List<String> cells) {
  /** Empty past the end of the row. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }
}

package org.kigumi.diagnostics;

/**
 * Something that is wrong or doubtful in a house.
 *
 * @param element the id of the item at fault; empty for the house as a whole
 * @param line where the item stands in its file, or 0
 * @param message names the item, its place, the cause and the remedy
 */
public record Problem(Severity severity, String element, int line, String message) {
  /** A house with an error cannot be run. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}

package org.kigumi.cad.framing;

import java.util.List;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.diagnostics.Problem;
import org.kigumi.model.House;

/**
 * A house, and the account of how it was made.
 *
 * @param problems those that validation finds
 */
public record ImportResult(
    House house, ImportLog importLog, List<MappingLookup.Choice> choices, List<Problem> problems) {
  /** A larger house is left for the user to validate, since that takes longer than reading it. */
  static final int MOST_VALIDATED = 10_000;

  public boolean isValidated() {
    return house.getElements().size() <= MOST_VALIDATED;
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  ImportResult with(List<Problem> found) {
    return new ImportResult(house, importLog, choices, found);
  }
}

package org.kigumi.analysis.service;

import java.io.IOException;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.diagnostics.InputException;

/**
 * Something to find out about a house.
 *
 * @param <R> its result
 * @noimplement Only Kigumi makes kinds of request.
 */
@FunctionalInterface
public interface Request<R> {
  /** Called by the {@link AnalysisService}, or by a request that is made of others. */
  R perform(AnalysisContext context) throws InputException, UnsoundRunException, IOException;

  /** The command whose files it may replace, and which may replace its own. */
  default String command() {
    return "";
  }
}

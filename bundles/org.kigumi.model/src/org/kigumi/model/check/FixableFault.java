package org.kigumi.model.check;

/** The kinds of problem for which an editor can offer a remedy. */
public enum FixableFault {
  OFF_FRAME,
  NO_COLUMN,
  OVERLAP,
  FLOATING,
  FREE_END,
  /** It repeats another element. */
  SURPLUS,
  DUPLICATE_ID,
  BARE_LEVEL,
  WEIGHTLESS,
  OTHER
}

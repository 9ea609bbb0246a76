package org.kigumi.checks.result;

/** How much is analysed for the checks. */
public enum CheckDepth {
  /** Only what needs no solver. */
  QUICK,
  /** Pushovers too. */
  PUSHED,
  /** Also the waves fitted to the site, and the load cases that the house marks. */
  SHAKEN
}

package org.kigumi.cli;

import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.generate.CodeSpectrum;
import picocli.CommandLine.Option;

/** The options that choose a spectrum of the building law. */
final class CodeOptions {
  @Option(names = "--level", paramLabel = "rare|very-rare")
  String level = "very-rare";

  @Option(names = "--soil", paramLabel = "1|2|3|bedrock")
  String soil = "2";

  @Option(names = "--zone", paramLabel = "Z")
  double zone = 1;

  CodeSpectrum spectrum() throws InputException {
    return CodeSpectrum.named(level, soil, zone);
  }
}

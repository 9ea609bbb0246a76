package org.kigumi.acceptance.tests;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.analysis.Monitor;
import org.kigumi.analysis.SettledHouse;
import org.kigumi.analysis.Settling;
import org.kigumi.analysis.Shake;
import org.kigumi.analysis.Stepping;
import org.kigumi.analysis.StructureBuilder;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.House;
import org.kigumi.model.check.Problems;
import org.kigumi.motion.Motion;
import org.kigumi.motion.read.RecordHints;
import org.kigumi.motion.read.Records;
import org.kigumi.result.RunListener;
import org.kigumi.result.Summary;
import org.kigumi.text.InputException;

/** The steps of a run, for tests. */
final class Runs {
  private Runs() {}

  static House house(Path file) throws InputException {
    Problems problems = new Problems();
    House house = HouseFiles.read(file, problems);
    problems.throwIfErrors(file);
    return house;
  }

  static House reference(String name) throws InputException {
    return house(Checkout.data("houses/" + name + ".csv"));
  }

  static HouseStructure build(House house) {
    Problems problems = new Problems();
    return StructureBuilder.build(house, ElementTypes.installed(), problems)
        .orElseThrow(() -> new AssertionError(problems.list()));
  }

  static SettledHouse settle(House house, Stepping stepping) throws UnsoundRunException {
    Problems problems = new Problems();
    return new Settling(build(house), problems, Monitor.NONE)
        .settle(stepping)
        .orElseThrow(() -> new AssertionError(problems.list()));
  }

  static Stepping dampedAt(double frequency) {
    return new Stepping(OptionalDouble.of(frequency), OptionalDouble.empty(), false);
  }

  static Summary shake(House house, Motion motion, Stepping stepping) throws Exception {
    return new Shake(motion, false).run(settle(house, stepping), RunListener.NONE, Monitor.NONE);
  }

  static Motion burst() throws InputException {
    return Records.all(Checkout.example("burst.csv"), RecordHints.NONE);
  }

  static Motion peer(String name) throws InputException {
    return Records.all(Checkout.thirdParty("motions/peer/" + name + ".AT2"), RecordHints.NONE);
  }
}

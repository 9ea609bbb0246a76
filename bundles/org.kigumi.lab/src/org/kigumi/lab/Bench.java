package org.kigumi.lab;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** One job of the laboratory. The command line and the workbench both build on its parameters. */
public interface Bench {
  /** The word of its command. */
  String id();

  List<Parameter> parameters();

  Outcome run(Settings settings) throws InputException;

  default boolean makesEntries() {
    return true;
  }

  default String title() {
    return Messages.of(Bench.class).get("bench." + id());
  }

  default String description() {
    return Messages.of(Bench.class).get("about." + id());
  }

  static List<Bench> all() {
    return Stream.concat(Stream.of(curve(), protocol()), ofJoints().stream()).toList();
  }

  static Bench curve() {
    return new CurveBench();
  }

  static Bench protocol() {
    return new ProtocolBench();
  }

  /** Those that start from a joint's dimensions. */
  static List<Bench> ofJoints() {
    return List.of(
        new GroupBench(), new SpliceBench(), new NukiBench(), new PegBench(), new SplitBench());
  }
}

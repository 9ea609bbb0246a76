package org.kigumi.lab;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** One job of the laboratory. The command line and the workbench both build on its parameters. */
public interface LabBench {
  /** The word of its command. */
  String id();

  List<LabParameter> parameters();

  LabResult run(LabSettings settings) throws InputException;

  default boolean makesEntries() {
    return true;
  }

  default String title() {
    return Messages.of(LabBench.class).get("bench." + id());
  }

  default String description() {
    return Messages.of(LabBench.class).get("about." + id());
  }

  static List<LabBench> all() {
    return Stream.concat(Stream.of(curve(), protocol()), ofJoints().stream()).toList();
  }

  static LabBench curve() {
    return new CurveBench();
  }

  static LabBench protocol() {
    return new ProtocolBench();
  }

  /** Those that start from a joint's dimensions. */
  static List<LabBench> ofJoints() {
    return List.of(
        new GroupBench(), new SpliceBench(), new NukiBench(), new PegBench(), new SplitBench());
  }
}

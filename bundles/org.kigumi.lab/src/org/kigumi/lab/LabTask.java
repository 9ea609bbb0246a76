package org.kigumi.lab;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** One job of the laboratory. The command line and the workbench both build on its parameters. */
public interface LabTask {
  /** The word of its command. */
  String id();

  List<LabParameter> parameters();

  LabResult run(LabSettings settings) throws InputException;

  default boolean makesEntries() {
    return true;
  }

  default String title() {
    return Messages.of(LabTask.class).get("bench." + id());
  }

  default String description() {
    return Messages.of(LabTask.class).get("about." + id());
  }

  static List<LabTask> all() {
    return Stream.concat(Stream.of(curve(), protocol()), ofJoints().stream()).toList();
  }

  static LabTask curve() {
    return new CurveBench();
  }

  static LabTask protocol() {
    return new ProtocolBench();
  }

  /** Those that start from a joint's dimensions. */
  static List<LabTask> ofJoints() {
    return List.of(
        new GroupBench(), new SpliceBench(), new NukiBench(), new PegBench(), new SplitBench());
  }
}

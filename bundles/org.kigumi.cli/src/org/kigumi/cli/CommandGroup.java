package org.kigumi.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that only has others under it. Alone, it lists them. */
abstract class CommandGroup implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  abstract CommandLine withSubcommands();

  @Override
  public Integer call() throws InputException {
    throw new InputException(
        Objects.requireNonNull(spec).commandLine().getUsageMessage().stripTrailing());
  }
}

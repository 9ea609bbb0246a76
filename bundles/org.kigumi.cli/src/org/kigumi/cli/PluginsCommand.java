package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextTable;
import org.kigumi.provisioning.PluginInstaller;
import org.kigumi.provisioning.PluginInventory;
import org.kigumi.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the plug-ins of this installation, after installing or removing some. */
@Command(name = "plugins", sortOptions = false)
final class PluginsCommand implements Callable<Integer> {
  private static final Messages TEXT = Messages.of(PluginsCommand.class);

  @Option(names = "--install", paramLabel = "REPOSITORY")
  @Nullable
  Path repository;

  @Option(names = "--remove", paramLabel = "ID")
  @Nullable
  String removed;

  @Option(names = "--json")
  boolean json;

  private final Console console;

  PluginsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException {
    Path from = repository;
    String id = removed;
    if (from != null && id != null) {
      throw TEXT.refusal("plugins.both");
    }
    if (from != null) {
      changed("installed", new PluginInstaller().install(from));
    } else if (id != null) {
      changed("removed", new PluginInstaller().remove(id));
    } else {
      list();
    }
    return KigumiCommand.DONE;
  }

  private void changed(String how, List<PluginInstaller.Feature> features) {
    console.print(
        json
            ? Json.pretty(
                Map.of(
                    how,
                    features.stream()
                        .map(
                            each ->
                                new TreeMap<>(Map.of("id", each.id(), "version", each.version())))
                        .toList()))
            : features.stream()
                .map(each -> TEXT.get("plugins." + how, each.id(), each.version()) + "\n")
                .collect(Collectors.joining()));
  }

  private void list() {
    List<PluginInventory> plugins = new PluginInstaller().inventory();
    TextTable table = new TextTable();
    plugins.forEach(each -> table.add(each.id(), each.version(), each.additions()));
    console.print(
        json
            ? Json.pretty(Map.of("plugins", plugins))
            : plugins.isEmpty() ? TEXT.get("plugins.none") + "\n" : table.text());
    plugins.forEach(each -> each.faults().forEach(console::tell));
  }
}

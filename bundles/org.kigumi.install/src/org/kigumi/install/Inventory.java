package org.kigumi.install;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.plugin.Metamodels;
import org.kigumi.plugins.Contribution;
import org.kigumi.plugins.Plugin;
import org.kigumi.plugins.PluginFault;
import org.kigumi.plugins.Plugins;
import org.kigumi.text.Messages;

/**
 * What one plug-in adds to Kigumi. Its fields, in snake case, are the JSON of {@code kigumi
 * plugins}.
 *
 * @param contributes the extension points that it uses
 * @param faults why some of that could not be loaded
 */
public record Inventory(String id, String version, List<String> contributes, List<String> faults) {
  private static final Messages TEXT = Messages.of(Inventory.class);

  /** By id. */
  static List<Inventory> ofRunning() {
    List<PluginFault> faults =
        Stream.of(Metamodels.faults(), ElementTypes.installed().faults(), BuiltInCatalogue.faults())
            .flatMap(List::stream)
            .toList();
    return Plugins.foreign().stream()
        .collect(
            Collectors.groupingBy(each -> each.plugin().name(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(contributions -> of(contributions, faults))
        .toList();
  }

  /** In words. */
  public String additions() {
    return contributes.stream()
        .map(point -> TEXT.getOr(point, point))
        .collect(Collectors.joining(", "));
  }

  private static Inventory of(List<Contribution> contributions, List<PluginFault> known) {
    Plugin plugin = contributions.getFirst().plugin();
    List<PluginFault> faults = new ArrayList<>(known);
    for (Contribution each : contributions) {
      try {
        if (!each.attribute("class").isEmpty()) {
          each.create(Object.class); // readers and checks are otherwise loaded only when needed
        }
      } catch (PluginFault fault) {
        faults.add(fault);
      }
    }
    return new Inventory(
        plugin.name(),
        plugin.version(),
        contributions.stream().map(Contribution::point).distinct().toList(),
        faults.stream()
            .filter(fault -> fault.plugin().equals(plugin.name()))
            .map(PluginFault::sentence)
            .distinct()
            .limit(1)
            .toList());
  }
}

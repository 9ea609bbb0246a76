package org.kigumi.provisioning;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.io.Messages;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.registry.Plugin;
import org.kigumi.registry.PluginContribution;
import org.kigumi.registry.PluginFault;
import org.kigumi.registry.PluginRegistry;

/**
 * What one plug-in adds to Kigumi. Its fields, in snake case, are the JSON of {@code kigumi
 * plugins}.
 *
 * @param contributes the extension points that it uses
 * @param faults why some of that could not be loaded
 */
public record PluginInventory(
    String id, String version, List<String> contributes, List<String> faults) {
  private static final Messages TEXT = Messages.of(PluginInventory.class);

  /** By id. */
  static List<PluginInventory> ofRunning() {
    List<PluginFault> faults =
        Stream.of(
                PluginMetamodels.faults(),
                ElementTypes.installed().faults(),
                BuiltInCatalogue.faults())
            .flatMap(List::stream)
            .toList();
    return PluginRegistry.foreign().stream()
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

  private static PluginInventory of(
      List<PluginContribution> contributions, List<PluginFault> known) {
    Plugin plugin = contributions.getFirst().plugin();
    List<PluginFault> faults = new ArrayList<>(known);
    for (PluginContribution each : contributions) {
      try {
        if (!each.attribute("class").isEmpty()) {
          each.create(Object.class); // readers and checks are otherwise loaded only when needed
        }
      } catch (PluginFault fault) {
        faults.add(fault);
      }
    }
    return new PluginInventory(
        plugin.name(),
        plugin.version(),
        contributions.stream().map(PluginContribution::point).distinct().toList(),
        faults.stream()
            .filter(fault -> fault.plugin().equals(plugin.name()))
            .map(PluginFault::sentence)
            .distinct()
            .limit(1)
            .toList());
  }
}

package org.kigumi.model.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Specification;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ValueCheck;
import org.kigumi.model.file.CatalogueFile;
import org.kigumi.registry.PluginContribution;
import org.kigumi.registry.PluginFault;
import org.kigumi.registry.PluginRegistry;

/**
 * The entries of plug-ins' catalogues. A catalogue with a faulty entry, or with an id that another
 * has too, is left out whole: an id must mean one thing, whatever is installed.
 */
record PluginCatalogues(List<Specification> entries, List<PluginFault> faults) {
  private static final Messages TEXT = Messages.of(PluginCatalogues.class);
  private static final String POINT = "org.kigumi.model.catalogues";

  static PluginCatalogues load(List<Specification> builtIn) {
    Map<PluginContribution, List<Specification>> read = new LinkedHashMap<>();
    List<PluginFault> faults = new ArrayList<>();
    for (PluginContribution contribution : PluginRegistry.at(POINT)) {
      try {
        read.put(contribution, contribution.call(() -> read(contribution)));
      } catch (PluginFault fault) {
        faults.add(fault);
      }
    }
    Map<List<Object>, Long> uses =
        Stream.concat(builtIn.stream(), read.values().stream().flatMap(List::stream))
            .collect(Collectors.groupingBy(PluginCatalogues::keyOf, Collectors.counting()));
    List<Specification> entries = new ArrayList<>();
    read.forEach(
        (contribution, own) ->
            own.stream()
                .filter(entry -> uses.getOrDefault(keyOf(entry), 0L) > 1)
                .findFirst()
                .ifPresentOrElse(
                    twin ->
                        faults.add(
                            contribution.fault(TEXT.get("id.taken", String.valueOf(twin.getId())))),
                    () -> entries.addAll(own)));
    return new PluginCatalogues(List.copyOf(entries), List.copyOf(faults));
  }

  private static List<Specification> read(PluginContribution contribution) {
    try {
      List<Specification> entries =
          CatalogueFile.parse(TextFile.decode(contribution.content())).getSpecifications();
      ProblemCollector problems = new ProblemCollector();
      for (Specification entry : entries) {
        ValueCheck.entry(entry, problems);
        if (entry.getSource() == null) {
          entry.setSource(contribution.plugin().name());
        }
      }
      problems.throwIfErrors(Path.of(contribution.attribute("location")));
      return List.copyOf(EcoreUtil.copyAll(entries)); // with no line numbers
    } catch (InputException refusal) {
      throw contribution.fault(String.valueOf(refusal.getMessage()));
    }
  }

  private static List<Object> keyOf(Specification entry) {
    return List.of(entry.eClass(), entry.getId());
  }
}

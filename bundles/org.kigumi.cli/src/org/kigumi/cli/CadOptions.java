package org.kigumi.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.framing.ImportOptions;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.model.Footing;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.UserCatalogue;
import picocli.CommandLine.Option;

/** The questions of an import from CAD. */
final class CadOptions {
  private static final Messages TEXT = Messages.of(CadOptions.class);

  @Option(names = "--level", paramLabel = "1|2|3|4")
  int level = ImportOptions.WITH_JOINTS;

  @Option(names = "--weights", paramLabel = "KN,KN…")
  String weights = "";

  @Option(names = "--base", paramLabel = "fixed|uplift|sliding")
  @Nullable
  Footing base;

  @Option(names = "--module", paramLabel = "MM|auto|none")
  String module = "";

  @Option(names = "--keep-heights")
  boolean keepHeights;

  @Option(names = "--beam-z", paramLabel = "auto|top|centre")
  BeamHeight beamHeight = BeamHeight.AUTO;

  @Option(names = "--usual", paramLabel = "WHAT=ID")
  Map<String, String> usual = new LinkedHashMap<>();

  @Option(names = "--mapping", paramLabel = "FILE")
  @Nullable
  Path mapping;

  @Option(names = "--write-mapping", paramLabel = "FILE")
  @Nullable
  Path namesFile;

  @Option(names = "--keep-mapping")
  boolean keepMapping;

  @Option(names = "--definitions", paramLabel = "HOUSE")
  @Nullable
  Path definitions;

  @Option(names = "--report", paramLabel = "FILE")
  @Nullable
  Path reportFile;

  @Option(names = "--tidy")
  boolean tidy;

  /** Whether any is given that would do nothing where there is no import. */
  boolean areGiven() {
    return Stream.of(base, mapping, namesFile, definitions, reportFile).anyMatch(Objects::nonNull)
        || !(weights + module).isEmpty()
        || !usual.isEmpty()
        || level != ImportOptions.WITH_JOINTS
        || keepHeights
        || keepMapping
        || beamHeight != BeamHeight.AUTO;
  }

  ImportOptions answers() throws InputException {
    Footing footing = base;
    UsageErrors.within("--level", (double) level, 1, ImportOptions.WITH_JOINTS);
    return new ImportOptions(
        level,
        keepHeights,
        module.isEmpty() ? ImportOptions.COMMON_MODULES : ImportOptions.modulesOf(module),
        footing == null ? Optional.empty() : Optional.of(footing),
        ImportOptions.weightsOf(weights),
        rules(),
        entries(),
        tidy || keepHeights || !module.isEmpty());
  }

  /** The user's kept rules, under those of a file, under those of the command line. */
  private MappingTable rules() throws InputException {
    Path file = mapping;
    MappingTable rules = MappingTable.mine();
    for (MappingRule rule :
        file == null ? List.<MappingRule>of() : MappingTable.read(file).rules()) {
      rules = rules.with(rule);
    }
    for (Map.Entry<String, String> given : usual.entrySet()) {
      try {
        rules =
            rules.with(
                MappingTable.rule(MappingRule.Kind.USUAL.id(), given.getKey(), given.getValue()));
      } catch (InputException refusal) {
        throw TEXT.refusal("convert.usual", String.valueOf(refusal.getMessage()));
      }
    }
    return rules;
  }

  private List<Specification> entries() throws InputException {
    Path file = definitions;
    List<Specification> entries = new ArrayList<>();
    if (file != null) {
      entries.addAll(HouseFiles.readWhole(file).getSpecifications());
    }
    entries.addAll(UserCatalogue.standard().read());
    return entries;
  }
}

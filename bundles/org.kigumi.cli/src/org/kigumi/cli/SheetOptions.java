package org.kigumi.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import picocli.CommandLine.Option;

/** The options that choose a plan or an elevation. */
final class SheetOptions {
  private static final Messages TEXT = Messages.of(SheetOptions.class);

  @Option(names = "--plan", paramLabel = "LEVEL")
  String level = "";

  @Option(names = "--elevation", paramLabel = "LINE")
  String line = "";

  boolean areGiven() {
    return !(level + line).isEmpty();
  }

  Item datum(House house, Path houseFile) throws InputException {
    Map<Boolean, List<Item>> datums =
        DrawingSheet.datums(house).stream()
            .collect(Collectors.partitioningBy(Level.class::isInstance));
    List<Item> levels = datums.getOrDefault(true, List.of());
    List<Item> lines = datums.getOrDefault(false, List.of());
    List<Item> named =
        (line.isEmpty() ? levels : lines)
            .stream().filter(datum -> (level + line).equals(datum.getId())).toList();
    if (named.size() != 1 || level.isEmpty() == line.isEmpty()) {
      throw TEXT.refusal("draw.choose", ids(levels), ids(lines)).in(houseFile);
    }
    return named.getFirst();
  }

  private static String ids(List<Item> items) {
    return items.stream().map(Item::getId).collect(Collectors.joining(", "));
  }
}

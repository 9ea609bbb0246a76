package org.kigumi.motion.read;

import java.util.List;
import java.util.stream.Collectors;
import org.kigumi.io.Messages;

/**
 * Which way each component of a column file points.
 *
 * @param doubts if titles were there, but did not say
 */
record ColumnHeadings(List<ComponentDirection> headings, List<String> doubts) {
  /** By their own titles, or else by a line of the header that names one direction for each. */
  static ColumnHeadings of(List<ColumnTitle> titles, ColumnHeader header, String fileName) {
    List<ComponentDirection> titled = titles.stream().map(ColumnTitle::heading).toList();
    List<ComponentDirection> listed = header.directions(titles.size());
    if (titles.size() == 1) {
      ComponentDirection heading = titled.getFirst().or(ComponentDirection.within(fileName));
      return new ColumnHeadings(
          List.of(listed.isEmpty() ? heading : heading.or(listed.getFirst())), List.of());
    }
    if (titled.stream().allMatch(heading -> heading.axis().isPresent())) {
      return new ColumnHeadings(titled, List.of());
    }
    if (!listed.isEmpty()) {
      return new ColumnHeadings(listed, List.of());
    }
    String unknown =
        titles.stream()
            .filter(title -> title.heading().axis().isEmpty())
            .map(ColumnTitle::label)
            .filter(label -> !label.isEmpty())
            .collect(Collectors.joining(", "));
    return new ColumnHeadings(
        titled,
        unknown.isEmpty()
            ? List.of()
            : List.of(Messages.of(ColumnHeadings.class).get("doubt.inTurn", unknown)));
  }
}

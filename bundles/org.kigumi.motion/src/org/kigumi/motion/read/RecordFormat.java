package org.kigumi.motion.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;

/** A file whose kind has been recognised. Nothing past its header is read until it is asked for. */
interface RecordFormat {
  /**
   * @param description its format and what it says of itself, for the user
   */
  record Content(String description, List<RawComponent> traces) {}

  static RecordFormat of(RecordText text) {
    return Stream.<Supplier<Optional<? extends RecordFormat>>>of(
            () -> KnetFormat.of(text),
            () -> NiedCsvFormat.of(text),
            () -> CsmipFormat.of(text),
            () -> SmcFormat.of(text),
            () -> PeerFormat.of(text))
        .flatMap(recognise -> recognise.get().stream())
        .map(RecordFormat.class::cast)
        .findFirst()
        .orElseGet(() -> new ColumnFormat(text));
  }

  Content read(String fileName) throws InputException;

  /** What the files of one record have in common, such as the event and the station. */
  String identity();

  /** A pattern for the names that its sister files may have. */
  String sisterNames(String fileName);

  /** Whether its sensor is down a borehole. */
  default boolean isBuried() {
    return false;
  }
}

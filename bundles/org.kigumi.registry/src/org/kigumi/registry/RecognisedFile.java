package org.kigumi.registry;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.TextFile;

/** A user's file, with the plug-in's reader that has recognised it. */
public record RecognisedFile<R>(PluginContribution contribution, R reader, byte[] bytes) {
  /** Asks each reader at an extension point that has declared the file's ending, in turn. */
  public static <R> Optional<RecognisedFile<R>> of(
      Path file, String point, Class<R> type, BiPredicate<R, byte[]> recognises)
      throws InputException {
    for (PluginContribution each : PluginRegistry.at(point)) {
      if (each.readsEndingOf(file)) {
        byte[] bytes = TextFile.bytes(file, TextFile.LARGEST_MEGABYTES);
        try {
          R reader = each.read(() -> each.create(type));
          if (each.read(() -> recognises.test(reader, bytes))) {
            return Optional.of(new RecognisedFile<>(each, reader, bytes));
          }
        } catch (InputException refusal) {
          throw refusal.in(file);
        }
      }
    }
    return Optional.empty();
  }
}

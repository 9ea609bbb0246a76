package org.kigumi.study.result;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/**
 * JSON leaves out what is null, so saved records have nulls where other code has optionals.
 *
 * @noreference It is no API.
 */
public final class JsonOptionals {
  private JsonOptionals() {}

  public static <T> Optional<@NonNull T> of(@Nullable T value) {
    return value == null ? Optional.empty() : Optional.of(value);
  }
}

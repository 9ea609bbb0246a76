package org.kigumi.io;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.ResourceBundle;
import org.kigumi.diagnostics.InputException;

/**
 * The texts of one package, from its messages.properties, in the language of the default locale.
 */
public final class Messages {
  private static final ResourceBundle.Control NO_FALLBACK =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  private final Class<?> owner;

  private Messages(Class<?> owner) {
    this.owner = owner;
  }

  public static Messages of(Class<?> owner) {
    return new Messages(owner);
  }

  /** Numbers are written as {@link Numbers#brief} does, whatever the locale. */
  public String get(String key, Object... arguments) {
    Object[] texts =
        Arrays.stream(arguments)
            .map(value -> value instanceof Double number ? Numbers.brief(number) : value.toString())
            .toArray();
    return MessageFormat.format(bundle().getString(key).replace("'", "''"), texts);
  }

  /** For keys made from names that a plug-in may have added. */
  public String getOr(String key, String otherwise) {
    return bundle().containsKey(key) ? get(key) : otherwise;
  }

  public InputException refusal(String key, Object... arguments) {
    return new InputException(get(key, arguments));
  }

  public ResourceBundle bundle() {
    return ResourceBundle.getBundle(
        owner.getPackageName() + ".messages",
        Locale.getDefault(),
        owner.getClassLoader(),
        NO_FALLBACK);
  }
}

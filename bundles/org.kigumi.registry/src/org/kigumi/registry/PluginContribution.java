package org.kigumi.registry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;

/** One entry of a plug-in at an extension point. */
public final class PluginContribution {
  private static final Messages TEXT = Messages.of(PluginContribution.class);

  /** Kigumi contributes only these itself. */
  private static final String OWN_CLASSES = "org.kigumi.elements.";

  private final Plugin plugin;
  private final IConfigurationElement entry;

  PluginContribution(Plugin plugin, IConfigurationElement entry) {
    this.plugin = plugin;
    this.entry = entry;
  }

  public Plugin plugin() {
    return plugin;
  }

  public String point() {
    return entry.getDeclaringExtension().getExtensionPointUniqueIdentifier();
  }

  public boolean isForeign() {
    return !attribute("class").startsWith(OWN_CLASSES);
  }

  /** Empty where it is not given. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(entry.getAttribute(name), "").strip();
  }

  /** The endings, in lower case and with no dot, of the files that it reads. */
  public List<String> extensions() {
    return Stream.of(attribute("extensions").toLowerCase(Locale.ROOT).split("[\\s,]+"))
        .map(each -> each.replaceFirst("^\\*?\\.", ""))
        .filter(each -> !each.isEmpty())
        .toList();
  }

  boolean readsEndingOf(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(ending -> name.endsWith("." + ending));
  }

  /**
   * A new object of its class.
   *
   * @throws PluginFault if there can be none
   */
  public <T> T create(Class<T> type) {
    return call(() -> type.cast(entry.createExecutableExtension("class")));
  }

  /**
   * The file that its attribute "location" names.
   *
   * @throws PluginFault if there is none
   */
  public byte[] content() {
    String path = attribute("location");
    return call(
        () -> {
          try (InputStream in =
              plugin
                  .find(path)
                  .orElseThrow(() -> fault(TEXT.get("file.missing", path)))
                  .openStream()) {
            return in.readAllBytes();
          }
        });
  }

  public <T> T call(Callable<T> work) {
    return PluginFault.guard(plugin.name(), work);
  }

  /**
   * Has it read a user's file. An {@link IOException} is how it refuses one.
   *
   * @throws InputException also for a fault of its own, since the file then cannot be read either
   */
  public <T> T read(Callable<T> work) throws InputException {
    try {
      return call(work);
    } catch (PluginFault fault) {
      throw fault.getCause() instanceof IOException refusal && refusal.getMessage() != null
          ? TEXT.refusal("file.refused", String.valueOf(refusal.getMessage()), plugin.name())
          : new InputException(fault.sentence());
    }
  }

  public PluginFault fault(String what) {
    return new PluginFault(plugin.name(), what);
  }
}

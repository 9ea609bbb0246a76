package org.kigumi.registry;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.kigumi.io.Messages;

/** A plug-in's code threw, or gave what cannot be used. The message names the plug-in. */
public final class PluginFault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Messages TEXT = Messages.of(PluginFault.class);

  /** Where a fault is not, however deep in them it shows. */
  private static final Pattern PLATFORM =
      Pattern.compile("(java|jdk|sun|com\\.sun|org\\.eclipse|org\\.kigumi)\\..*");

  private final String plugin;
  private final String what;

  public PluginFault(String plugin, String what) {
    this.plugin = plugin;
    this.what = what;
  }

  /** Calls a plug-in's code. Only a cancelling and a lack of memory pass as they are. */
  public static <T> T guard(String plugin, Callable<T> work) {
    try {
      return Objects.requireNonNull(work.call(), "it returned null");
    } catch (Exception | LinkageError | AssertionError | StackOverflowError thrown) {
      throw blame(plugin, thrown);
    }
  }

  /** What to throw for something that came out of a plug-in's code. */
  public static RuntimeException blame(String plugin, Throwable thrown) {
    if (thrown instanceof PluginFault || thrown instanceof CancellationException) {
      return (RuntimeException) thrown;
    }
    Throwable cause = thrown;
    while (isWrapper(cause) && cause.getCause() instanceof Throwable within) {
      cause = within;
    }
    String where =
        Stream.of(cause.getStackTrace())
            .filter(frame -> !PLATFORM.matcher(frame.getClassName()).matches())
            .findFirst()
            .map(frame -> " (" + frame.getClassName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    PluginFault fault = new PluginFault(plugin, cause + where);
    fault.initCause(cause);
    return fault;
  }

  public String plugin() {
    return plugin;
  }

  /** In the language of now, which may have been chosen since. */
  public String sentence() {
    return TEXT.get("fault", plugin, what);
  }

  @Override
  public String getMessage() {
    return sentence();
  }

  private static boolean isWrapper(Throwable thrown) {
    return thrown instanceof CoreException
        || thrown instanceof InvocationTargetException
        || thrown instanceof ExceptionInInitializerError;
  }
}

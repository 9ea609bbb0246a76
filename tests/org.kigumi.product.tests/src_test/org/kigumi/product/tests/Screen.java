package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A screen of one test's own, so that its keys reach no other test's window. */
record Screen(Process server, String name) implements AutoCloseable {
  static Screen open() throws IOException {
    assumeTrue(
        System.getenv("KIGUMI_TEST_SCREEN") != null,
        "it needs the programs that releng/test installs");
    Process server =
        new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1600x1040x24", "-noreset")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Screen screen = new Screen(server, ":" + server.inputReader().readLine());
    screen.start(Stream.of("openbox", "--sm-disable")); // it ends with the screen
    return screen;
  }

  Map<String, String> variables() {
    return Map.of("DISPLAY", name);
  }

  /**
   * In a call of its own, since xdotool would send later keys to that window as synthetic events.
   */
  boolean raise(String title) throws Exception {
    return xdotool(
        "search", "--sync", "--onlyvisible", "--name", title, "windowactivate", "--sync");
  }

  boolean xdotool(String... words) throws Exception {
    Process process = start(Stream.concat(Stream.of("xdotool"), Stream.of(words)));
    boolean done = process.waitFor(2, TimeUnit.MINUTES);
    process.destroyForcibly();
    return done && process.exitValue() == 0;
  }

  @Override
  public void close() {
    server.destroy();
  }

  private Process start(Stream<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command.toList())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().putAll(variables());
    return builder.start();
  }
}

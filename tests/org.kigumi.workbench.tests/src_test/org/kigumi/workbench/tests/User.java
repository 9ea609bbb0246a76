package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.draw2d.IFigure;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.kigumi.app.WelcomePage;
import org.kigumi.app.WorkbenchApplication;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.edit.ui.EditorComposite;
import org.kigumi.edit.ui.HouseEditor;
import org.kigumi.edit.ui.ToolPalette;
import org.kigumi.edit.ui.board.PlanCanvas;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.House;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.file.HouseFile;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.HouseSource;
import org.osgi.framework.BundleException;

/**
 * Someone at the workbench. Every click and key goes through the X server, by xdotool; the widgets
 * are only looked at. A test fails if the workbench logs an error meanwhile.
 */
final class User implements BeforeEachCallback, AfterEachCallback {
  private static final long PATIENCE_S = 45;
  private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();
  private static boolean started;

  @Override
  public void beforeEach(ExtensionContext context) throws Exception {
    assumeTrue(
        System.getenv("KIGUMI_TEST_SCREEN") != null,
        "it needs the screen that releng/test provides");
    if (!started) {
      started = true;
      Platform.addLogListener(
          (status, plugin) ->
              Optional.of(status)
                  .filter(each -> each.matches(IStatus.ERROR))
                  .ifPresent(ERRORS::add));
      Thread.ofPlatform()
          .daemon()
          .name("workbench")
          .start(
              () -> {
                try {
                  WorkbenchApplication.run(List.of());
                } catch (BundleException broken) {
                  throw new IllegalStateException(broken);
                }
              });
      for (int tries = 0;
          tries < 10 * PATIENCE_S
              && (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting());
          tries++) {
        Thread.sleep(100);
      }
    }
    await("the welcome page", () -> page().getActiveEditor() != null);
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () -> page().showView("org.kigumi.views.problems", null, IWorkbenchPage.VIEW_VISIBLE));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (started) {
      see(
          () -> {
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getData() instanceof Window && shell != window())
                .forEach(Shell::close);
            return page()
                .closeEditors(
                    Arrays.stream(page().getEditorReferences())
                        .filter(editor -> !(editor.getEditor(false) instanceof WelcomePage))
                        .toArray(IEditorReference[]::new),
                    false);
          });
      List<IStatus> logged = List.copyOf(ERRORS);
      ERRORS.clear();
      assertEquals(List.of(), logged);
    }
  }

  /** Reads something on the display's thread. */
  static <T> T see(Supplier<T> look) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (Display.getCurrent() != null) {
      return look.get();
    }
    CompletableFuture<T> seen = CompletableFuture.supplyAsync(look, display::asyncExec);
    // While a file dialog is open SWT may miss a message until the next one comes.
    for (int tries = 0;
        tries < 5 * PATIENCE_S
            && !seen.handle((value, failure) -> true)
                .completeOnTimeout(false, 200, TimeUnit.MILLISECONDS)
                .join();
        tries++) {
      display.asyncExec(() -> {});
    }
    assertTrue(seen.isDone(), "the workbench does not answer");
    return seen.join();
  }

  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S);
    while (!see(condition::getAsBoolean)) {
      assertTrue(
          System.nanoTime() < end,
          () ->
              "waited in vain for "
                  + what
                  + see(
                      () ->
                          page().getActiveEditor() instanceof HouseEditor
                              ? "; " + open().message()
                              : ""));
      Thread.sleep(40);
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  static EditorComposite desk() {
    return ((HouseEditor) page().getActiveEditor()).desk();
  }

  static OpenHouse open() {
    return page().getWorkbenchWindow().getService(IEclipseContext.class).get(OpenHouse.class);
  }

  static String saved() {
    return see(() -> HouseFile.print(open().house()));
  }

  static Stream<Control> controls(Control root) {
    return !root.isVisible()
        ? Stream.of()
        : Stream.concat(
            Stream.of(root),
            root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(User::controls)
                : Stream.of());
  }

  /** In the window that has the keyboard. */
  static Optional<Control> find(Predicate<Control> which) {
    return Stream.ofNullable(Display.getCurrent().getActiveShell())
        .flatMap(User::controls)
        .filter(Control::isEnabled)
        .filter(which)
        .findFirst();
  }

  static String textOf(Control control) {
    return switch (control) {
      case Button button -> button.getText().replace("&", "");
      case Label label -> label.getText();
      case Link link -> link.getText().replaceAll("</?a>", "");
      default -> control.getData("field") instanceof String name ? name + ":" : "";
    };
  }

  static void awaitText(String part) throws InterruptedException {
    await("the text " + part, () -> find(control -> textOf(control).contains(part)).isPresent());
  }

  /** A button or link by its text, or a field by its label and a colon. */
  static void click(String text) throws Exception {
    Predicate<Control> named =
        control -> !(control instanceof Label) && textOf(control).equals(text);
    await(text, () -> find(named).isPresent());
    Thread.sleep(300); // a window that has just opened may still be placed
    click(
        see(
            () ->
                find(named)
                    .map(
                        control ->
                            control.toDisplay(
                                Math.min(20, control.getSize().x / 2),
                                Math.min(10, control.getSize().y / 2)))
                    .orElseThrow()));
  }

  static void click(Point at) throws Exception {
    // A tool tip that lies there must have time to go.
    xdotool("mousemove", at.x, at.y);
    xdotool("click", 1);
  }

  static void drag(Point from, Point to) throws Exception {
    xdotool(
        "mousemove",
        from.x,
        from.y,
        "sleep",
        0.05,
        "mousedown",
        1,
        "sleep",
        0.05,
        "mousemove",
        (from.x + to.x) / 2,
        (from.y + to.y) / 2,
        "sleep",
        0.05,
        "mousemove",
        to.x,
        to.y,
        "sleep",
        0.1,
        "mouseup",
        1);
  }

  /** Where a point of the sheet, in mm, is on the screen. */
  static Point at(double x, double y) {
    return see(
        () -> {
          PlanCanvas board = desk().board();
          PlanePoint point = new PlanePoint(x / 1000, y / 1000);
          return board.control().toDisplay(board.camera().column(point), board.camera().row(point));
        });
  }

  /** Clicks the tab of an editor. */
  static void turnTo(String title) throws Exception {
    click(
        see(
            () ->
                controls(window())
                    .filter(CTabFolder.class::isInstance)
                    .flatMap(folder -> Arrays.stream(((CTabFolder) folder).getItems()))
                    .filter(tab -> tab.getText().replace("*", "").equals(title))
                    .map(
                        tab ->
                            tab.getParent()
                                .toDisplay(tab.getBounds().x + 30, tab.getBounds().y + 10))
                    .findFirst()
                    .orElseThrow()));
    await(title, () -> page().getActiveEditor().getTitle().equals(title));
  }

  /** Runs a command of a menu, and does not wait for any dialog that it opens. */
  static void command(String id) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                page()
                    .getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand(id, null);
              } catch (CommandException refused) {
                throw new IllegalStateException(refused);
              }
            });
  }

  static void takeTool(String id) throws Exception {
    ToolPalette palette = see(() -> desk().palette());
    click(
        see(
            () -> {
              IFigure figure =
                  ((GraphicalEditPart)
                          palette.viewer().getEditPartRegistry().get(palette.entry(id)))
                      .getFigure();
              org.eclipse.draw2d.geometry.Point centre = figure.getBounds().getCenter();
              figure.translateToAbsolute(centre);
              return palette.viewer().getControl().toDisplay(centre.x, centre.y);
            }));
    await(id, () -> palette.viewer().getActiveTool() == palette.entry(id));
  }

  static void press(String keys) throws Exception {
    xdotool("key", keys);
  }

  static void type(String text) throws Exception {
    xdotool("type", "--delay", 15, "--", text.replace('\n', '\r'));
  }

  /** Answers a file dialog, which is the toolkit's own and cannot be seen from here. */
  static void chooseFile(String title, Path file) throws Exception {
    xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowactivate", "--sync");
    // The first slash calls up the field for a path, which would lose the letters right after it.
    xdotool("sleep", 1, "key", "ctrl+a", "slash", "sleep", 0.7, "key", "ctrl+a");
    type(file.toString());
    xdotool("sleep", 0.7, "key", "Return");
  }

  /** Does something that must make exactly one edit, undo or redo. */
  static void edit(org.junit.jupiter.api.function.Executable action) throws Throwable {
    long before = see(() -> open().revision());
    action.execute();
    await("an edit", () -> open().revision() > before);
    assertEquals(before + 1, see(() -> open().revision()));
  }

  /** With a first load case that takes long enough to be watched. */
  static House slowed(House house, double step) {
    if (house.getLoadCases().isEmpty()) {
      house.getLoadCases().add(LoadCases.veryRare());
    }
    ((ShakeCase) house.getLoadCases().getFirst()).setStep(step);
    return house;
  }

  /** Puts a house on the board without a dialog, for a test that is about something else. */
  static void begin(House house) throws InterruptedException {
    see(
        () -> {
          new EditorOpener(page())
              .open(
                  new OpenHouse(
                      house, HouseSource.untitled("test", Path.of("").toAbsolutePath(), false)));
          return true;
        });
    await("the first review", () -> house.getElements().isEmpty() || open().review().settled());
    Thread.sleep(500);
  }

  static void xdotool(Object... words) throws Exception {
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of("xdotool"), Arrays.stream(words).map(String::valueOf))
                    .toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    boolean done = process.waitFor(PATIENCE_S, TimeUnit.SECONDS);
    process.destroyForcibly();
    assertTrue(done && process.exitValue() == 0, Arrays.toString(words));
    Thread.sleep(120);
    see(() -> true);
  }
}

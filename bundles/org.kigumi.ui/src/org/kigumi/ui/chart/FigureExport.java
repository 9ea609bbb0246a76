package org.kigumi.ui.chart;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.kigumi.chart.ReportFigure;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.ui.MenuButton;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.file.RecentFiles;
import org.kigumi.ui.file.SaveDialog;

/** The menu that exports a chart. */
public final class FigureExport {
  private static final Messages TEXT = Messages.of(FigureExport.class);

  /** Writes a file. */
  @FunctionalInterface
  public interface Writing {
    void to(Path file) throws InputException;
  }

  private FigureExport() {}

  public static void addTo(ToolBar bar, Consumer<Menu> filler) {
    MenuButton.add(bar, TEXT.get("export"), filler);
  }

  /** As the canvas's own menu, for whatever it shows then. */
  public static void addMenu(ChartCanvas canvas, Supplier<Optional<? extends ReportFigure>> shown) {
    Menu menu = new Menu(canvas.control());
    menu.addListener(
        SWT.Show,
        event -> {
          Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
          shown.get().ifPresent(plate -> fill(menu, plate, RecentFiles.lastFolder()));
        });
    canvas.control().setMenu(menu);
  }

  public static void fill(Menu menu, ReportFigure plate, Path folder) {
    Stream.of("csv", "png", "svg")
        .forEach(extension -> add(menu, plate.title(), extension, folder, plate::write));
  }

  public static void add(Menu menu, String name, String extension, Path folder, Writing writing) {
    MenuButton.command(
        menu,
        TEXT.get("export." + extension),
        () ->
            SaveDialog.ask(menu.getShell(), TEXT.get("export.title"), folder, name, extension)
                .ifPresent(
                    file ->
                        UserAction.orTell(
                            menu.getShell(), TEXT.get("export.title"), () -> writing.to(file))));
  }
}

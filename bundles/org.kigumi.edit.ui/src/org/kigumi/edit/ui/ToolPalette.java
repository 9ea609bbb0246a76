package org.kigumi.edit.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.tool.ConfiguredTool;
import org.kigumi.edit.tool.ToolDefinition;
import org.kigumi.edit.tool.ToolTarget;
import org.kigumi.edit.ui.board.PlanCanvas;
import org.kigumi.edit.ui.tool.DrawTool;
import org.kigumi.edit.ui.tool.PanTool;
import org.kigumi.edit.ui.tool.SelectTool;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.ui.Icons;
import org.kigumi.ui.OpenHouse;

/** The tools, in GEF's palette. Each keeps its options for as long as the editor is open. */
public final class ToolPalette {
  static final int WIDTH = 172;

  private static final Messages TEXT = Messages.of(ToolPalette.class);
  private static final List<ToolDefinition> RECIPES = ToolDefinition.all(EditContext.TYPES);

  private final PaletteViewer viewer = new PaletteViewer();
  private final PlanCanvas board;
  private final OptionBar options;
  private final Map<String, ToolEntry> entries = new HashMap<>();
  private final Map<List<Object>, ConfiguredTool> drafts = new HashMap<>();

  ToolPalette(Composite parent, EditDomain domain, PlanCanvas board, OptionBar options) {
    this.board = board;
    this.options = options;
    PaletteRoot root = new PaletteRoot();
    PaletteGroup basic = new PaletteGroup("");
    basic.add(
        entry(
            "select",
            TEXT.get("tool.select"),
            TEXT.get("tool.select.hint"),
            () -> new SelectTool(board)));
    basic.add(
        entry("pan", TEXT.get("tool.pan"), TEXT.get("tool.pan.hint"), () -> new PanTool(board)));
    root.add(basic);
    root.setDefaultEntry(entry("select"));
    RECIPES.stream()
        .collect(Collectors.groupingBy(ToolDefinition::group, TreeMap::new, Collectors.toList()))
        .forEach((group, recipes) -> root.add(drawer(group, recipes)));
    viewer.createControl(parent);
    domain.setPaletteViewer(viewer);
    domain.setPaletteRoot(root);
    viewer.addPaletteListener((palette, tool) -> showOptions());
    board
        .open()
        .addListener(
            aspect -> {
              if (aspect == OpenHouse.Aspect.SHEET) {
                showOptions();
              }
            });
    Stream.of(board.control(), viewer.getControl())
        .forEach(
            control ->
                control.addListener(
                    SWT.KeyDown,
                    event -> {
                      if (event.stateMask == 0 && event.keyCode >= 'a' && event.keyCode <= 'z') {
                        takeUp((char) event.keyCode);
                      }
                    }));
    showOptions();
  }

  public PaletteViewer viewer() {
    return viewer;
  }

  /** By the id of its recipe. */
  public ToolEntry entry(String id) {
    return Objects.requireNonNull(entries.get(id));
  }

  private PaletteDrawer drawer(ToolDefinition.Group group, List<ToolDefinition> recipes) {
    PaletteDrawer drawer = new PaletteDrawer(group.label());
    drawer.setInitialState(
        group == ToolDefinition.Group.WALLS || group == ToolDefinition.Group.FLOORS
            ? PaletteDrawer.INITIAL_STATE_OPEN
            : PaletteDrawer.INITIAL_STATE_CLOSED);
    for (ToolDefinition recipe : recipes) {
      String letter = TEXT.getOr("key." + recipe.id(), "");
      drawer.add(
          entry(
              recipe.id(),
              recipe.label(),
              letter.isEmpty() ? recipe.label() : TEXT.get("tool.key", recipe.label(), letter),
              () -> new DrawTool(board, recipe, () -> draft(recipe))));
    }
    return drawer;
  }

  private ToolEntry entry(String id, String label, String description, Supplier<Tool> maker) {
    ToolEntry entry =
        new ToolEntry(label, description, Icons.descriptor(id), Icons.descriptor(id)) {
          @Override
          public Tool createTool() {
            return maker.get();
          }
        };
    entry.setId(id);
    entries.put(id, entry);
    return entry;
  }

  /** A timber's usual size depends on the level, and so does whether a floor should weigh. */
  private ConfiguredTool draft(ToolDefinition recipe) {
    DrawingSheet sheet = board.open().sheet();
    return drafts.computeIfAbsent(
        List.of(
            recipe,
            recipe.type() == Literals.MEMBER ? sheet.datum() : sheet.getClass(),
            recipe.group() == ToolDefinition.Group.FLOORS
                && sheet.datum() instanceof Level level
                && level.getWeight() > 0),
        key -> recipe.drafter().apply(board.open().library(), sheet));
  }

  private void showOptions() {
    String id = viewer.getActiveTool() == null ? "select" : viewer.getActiveTool().getId();
    DrawingSheet sheet = board.open().sheet();
    Optional<ToolDefinition> recipe =
        RECIPES.stream().filter(each -> each.id().equals(id)).findFirst();
    options.show(
        recipe
            .filter(each -> each.aim(sheet) != ToolTarget.NONE)
            .map(each -> draft(each).options())
            .orElse(List.of()),
        TEXT.get("tool.view"));
    board
        .open()
        .tell(
            recipe
                .map(each -> TEXT.get("tool.hint", each.label(), each.hint(sheet)))
                .orElseGet(() -> TEXT.get("tool." + id + ".hint")),
            recipe.filter(each -> each.aim(sheet) == ToolTarget.NONE).isPresent());
  }

  private void takeUp(char letter) {
    entries.keySet().stream()
        .filter(id -> TEXT.getOr("key." + id, "").equalsIgnoreCase(String.valueOf(letter)))
        .findFirst()
        .ifPresent(
            id -> {
              viewer.reveal((EditPart) viewer.getEditPartRegistry().get(entry(id)));
              viewer.setActiveTool(entry(id));
            });
  }
}

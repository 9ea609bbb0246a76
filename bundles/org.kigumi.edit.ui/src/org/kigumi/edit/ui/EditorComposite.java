package org.kigumi.edit.ui;

import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.kigumi.edit.ui.board.PlanCanvas;
import org.kigumi.ui.OpenHouse;

/**
 * All that is within the editor's tab: the palette beside the board, with bars over and under it.
 */
public final class EditorComposite {
  private final UndoHistory history;
  private final EditDomain domain = new EditDomain();
  private final PlanCanvas board;
  private final ToolPalette palette;

  EditorComposite(Composite parent, OpenHouse open, UndoHistory history, IWorkbenchPartSite site) {
    this.history = history;
    domain.setCommandStack(history.stack());
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(root);
    SheetBar sheets = new SheetBar(root, open, site.getPage());
    GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(sheets.control());
    rule(root, SWT.HORIZONTAL, 3);
    Composite side = new Composite(root, SWT.NONE);
    side.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().hint(ToolPalette.WIDTH, 100).grab(false, true).applyTo(side);
    rule(root, SWT.VERTICAL, 1);
    Composite main = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(main);
    GridDataFactory.fillDefaults().hint(100, 100).grab(true, true).applyTo(main);
    OptionBar options = new OptionBar(main, open);
    rule(main, SWT.HORIZONTAL, 1);
    board = new PlanCanvas(main, open, domain);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(board.control());
    rule(main, SWT.HORIZONTAL, 1);
    GridDataFactory.fillDefaults().applyTo(new StatusBar(main, open, board).control());
    sheets.offerSnaps(board);
    palette = new ToolPalette(side, domain, board, options);
    BoardMenu.attach(board, site);
  }

  public PlanCanvas board() {
    return board;
  }

  public UndoHistory history() {
    return history;
  }

  public ToolPalette palette() {
    return palette;
  }

  /** Takes up a tool that is not in the palette. */
  public void use(Tool tool) {
    domain.loadDefaultTool();
    domain.setActiveTool(tool);
    board.focus();
  }

  private static void rule(Composite parent, int orientation, int span) {
    GridDataFactory.fillDefaults()
        .span(span, 1)
        .applyTo(new Label(parent, SWT.SEPARATOR | orientation));
  }
}

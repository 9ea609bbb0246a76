package org.kigumi.cad.ui;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table of texts, which makes only the rows that are seen. */
final class VirtualTable {
  private final Table table;
  private List<List<String>> rows = List.of();

  /** In a grid, of which it takes a row and all spare room. */
  VirtualTable(Composite parent, List<String> titles, int... widths) {
    table = new Table(parent, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 100)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(table);
    for (int i = 0; i < widths.length; i++) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(titles.get(i));
      column.setWidth(widths[i]);
    }
    table.addListener(
        SWT.SetData,
        event -> ((TableItem) event.item).setText(rows.get(event.index).toArray(String[]::new)));
  }

  void show(List<List<String>> next) {
    rows = next;
    table.setItemCount(next.size());
    table.clearAll();
  }

  void onSelect(IntConsumer action) {
    table.addListener(SWT.Selection, event -> selected().ifPresent(action));
  }

  OptionalInt selected() {
    return table.getSelectionIndex() < 0
        ? OptionalInt.empty()
        : OptionalInt.of(table.getSelectionIndex());
  }

  /** None for a row that there is not. */
  void select(int row) {
    table.deselectAll();
    table.select(row);
  }
}

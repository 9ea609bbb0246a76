package org.kigumi.result.ui.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.kigumi.result.ShakeResult;
import org.kigumi.result.report.DamageTimeline;
import org.kigumi.result.ui.PlaybackModel;
import org.kigumi.ui.Colours;

/** What broke, in order of time. What is still to come is grey, and choosing a row goes to it. */
final class LossTable {
  private static final List<Integer> WIDTHS = List.of(64, 76, 190, 200);

  private final Table table;
  private List<ShakeResult.Failure> failures = List.of();
  private int side;
  private long past;

  LossTable(Composite parent, PlaybackModel viewing) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String title : DamageTimeline.titles()) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(title);
      column.setWidth(WIDTHS.get(table.indexOf(column)));
    }
    table.addListener(
        SWT.SetData,
        event -> {
          TableItem row = (TableItem) event.item;
          row.setText(DamageTimeline.cells(failures.get(event.index)).toArray(String[]::new));
          row.setForeground(event.index < past ? null : Colours.of(Colours.QUIET));
        });
    table.addListener(
        SWT.Selection,
        event ->
            Arrays.stream(table.getSelectionIndices())
                .mapToObj(failures::get)
                .forEach(
                    failure -> {
                      // Its time is rounded, perhaps to just before it happened.
                      viewing.clock().seek(failure.timeS() + 1e-4);
                      viewing.pick(
                          new PlaybackModel.Pick(side, failure.element(), Optional.of(failure)));
                    }));
  }

  Control control() {
    return table;
  }

  void show(List<ShakeResult.Failure> all, int ofSide) {
    side = ofSide;
    if (!all.equals(failures)) {
      failures = all;
      table.setItemCount(all.size());
      table.clearAll();
    }
  }

  void setTime(double time) {
    long count = failures.stream().filter(failure -> failure.timeS() <= time).count();
    if (count != past) {
      past = count;
      table.clearAll();
    }
  }
}

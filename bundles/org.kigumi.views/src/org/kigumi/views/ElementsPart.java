package org.kigumi.views;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Element;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.ui.HousePart;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;

/** Every element in a table that can be sorted and filtered. Only the rows in sight are filled. */
public final class ElementsPart extends HousePart {
  private static final Messages TEXT = Messages.of(ElementsPart.class);

  private final List<ElementColumn> columns = ElementColumn.all();
  private final Text filter;
  private final Label count;
  private final Table table;
  private List<Element> rows = List.of();
  private boolean choosing;

  @Inject
  public ElementsPart(Composite parent) {
    super(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(parent);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(TEXT.get("elements.filter"));
    GridDataFactory.swtDefaults().hint(320, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> update(OpenHouse.Aspect.MODEL));
    count = PlainLabels.plain(parent, "");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(count);
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table);
    table.setHeaderVisible(true);
    columns.forEach(this::addColumn);
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0
              && event.index
                  < rows.size()) { // the table asks for its old rows while it is being shortened
            ((TableItem) event.item)
                .setText(
                    columns.stream()
                        .map(column -> column.text(rows.get(event.index)))
                        .toArray(String[]::new));
          }
        });
    table.addListener(
        SWT.Selection,
        event ->
            current()
                .ifPresent(
                    open -> {
                      choosing = true;
                      open.reveal(
                          Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList());
                      choosing = false;
                    }));
  }

  @Override
  protected void update(OpenHouse.Aspect aspect) {
    if (aspect == OpenHouse.Aspect.MODEL) {
      List<Element> all =
          current().map(open -> List.copyOf(open.house().getElements())).orElse(List.of());
      rows = sorted(filtered(all));
      table.setItemCount(rows.size());
      table.clearAll();
      count.setText(TEXT.get("elements.count", rows.size(), all.size()));
    }
    if (aspect == OpenHouse.Aspect.MODEL || aspect == OpenHouse.Aspect.SELECTION && !choosing) {
      Set<EObject> selected = new HashSet<>(current().map(OpenHouse::selection).orElse(List.of()));
      table.setSelection(
          IntStream.range(0, rows.size())
              .filter(row -> selected.contains(rows.get(row)))
              .toArray());
    }
  }

  private void addColumn(ElementColumn column) {
    TableColumn head = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
    head.setText(column.title());
    head.setWidth(column.width());
    head.addListener(
        SWT.Selection,
        event -> {
          boolean again = table.getSortColumn() == head && table.getSortDirection() == SWT.UP;
          table.setSortColumn(head);
          table.setSortDirection(again ? SWT.DOWN : SWT.UP);
          update(OpenHouse.Aspect.MODEL);
        });
  }

  /**
   * Those that have every word. One that names a kind is looked for in the kind alone, and X1 does
   * not find X10.
   */
  private List<Element> filtered(List<Element> all) {
    List<Element> found = all;
    for (String word : TextFile.narrow(filter.getText()).strip().split("\\s+")) {
      Predicate<String> has =
          Pattern.compile(
                  Pattern.quote(word) + (word.matches(".*\\d") ? "(?!\\d)" : ""),
                  Pattern.CASE_INSENSITIVE)
              .asPredicate();
      boolean kind = all.stream().map(MetamodelLabels::kindOf).distinct().anyMatch(has);
      found =
          found.stream()
              .filter(
                  element ->
                      kind
                          ? has.test(MetamodelLabels.kindOf(element))
                          : columns.stream().map(column -> column.text(element)).anyMatch(has))
              .toList();
    }
    return found;
  }

  private List<Element> sorted(List<Element> elements) {
    if (table.getSortColumn() == null) {
      return elements;
    }
    List<Element> rising = columns.get(table.indexOf(table.getSortColumn())).sorted(elements);
    return table.getSortDirection() == SWT.UP ? rising : rising.reversed();
  }
}

package org.kigumi.study.ui;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.kigumi.io.Messages;
import org.kigumi.study.result.RetrofitAdvice;
import org.kigumi.study.retrofit.RetrofitSite;
import org.kigumi.ui.PlainLabels;

/** The bays and joints of a house, each with a tick for whether it may be strengthened. */
final class SiteTable {
  private static final Messages TEXT = Messages.of(SiteTable.class);
  private static final Point SIZE = new Point(660, 340);

  private final List<RetrofitSite> sites;
  private final Table table;

  /**
   * @param selected the ids of elements; of a kind of site that has any of them, only those are
   *     ticked
   */
  SiteTable(Composite parent, List<RetrofitSite> sites, Set<String> selected) {
    this.sites = sites;
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
    GridDataFactory.swtDefaults()
        .grab(true, false)
        .applyTo(PlainLabels.plain(column, TEXT.get("sites")));
    button(column, TEXT.get("sites.allow"), true);
    button(column, TEXT.get("sites.forbid"), false);
    table = new Table(column, SWT.CHECK | SWT.MULTI | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(SIZE).applyTo(table);
    table.setHeaderVisible(true);
    Stream.of("storey", "kind", "id", "place")
        .forEach(key -> new TableColumn(table, SWT.NONE).setText(TEXT.get("sites." + key)));
    Predicate<RetrofitSite> isSelected = site -> site.names().stream().anyMatch(selected::contains);
    Set<RetrofitAdvice.Kind> narrowed =
        sites.stream().filter(isSelected).map(RetrofitSite::kind).collect(Collectors.toSet());
    for (RetrofitSite site : sites) {
      TableItem row = new TableItem(table, SWT.NONE);
      row.setText(new String[] {site.level(), site.kindInWords(), site.id(), site.place()});
      row.setChecked(narrowed.contains(site.kind()) ? isSelected.test(site) : !site.open());
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
  }

  List<RetrofitSite> allowed() {
    return IntStream.range(0, sites.size())
        .filter(i -> table.getItem(i).getChecked())
        .mapToObj(sites::get)
        .toList();
  }

  private void button(Composite parent, String text, boolean allows) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> tickHighlighted(allows));
  }

  private void tickHighlighted(boolean allows) {
    Stream.of(table.getSelection()).forEach(row -> row.setChecked(allows));
  }
}

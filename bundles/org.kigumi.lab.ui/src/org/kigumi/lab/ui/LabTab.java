package org.kigumi.lab.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.lab.LabBench;
import org.kigumi.ui.ReadOnlyEditor;

/** A page for each bench. A page is made when it is first shown, and keeps what was typed. */
public final class LabTab extends ReadOnlyEditor {
  private final Map<CTabItem, BenchPage> pages = new HashMap<>();
  private Optional<CTabFolder> folder = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    CTabFolder made = new CTabFolder(parent, SWT.FLAT);
    for (LabBench bench : LabBench.all()) {
      CTabItem item = new CTabItem(made, SWT.NONE);
      item.setText(bench.title());

      item.setData(bench);
    }
    made.addListener(SWT.Selection, event -> show(made.getSelection()));
    made.setSelection(0);
    show(made.getSelection());
    folder = Optional.of(made);
  }

  @Override
  public void setFocus() {
    folder.ifPresent(
        shown -> {
          show(shown.getSelection());
          shown.setFocus();
        });
  }

  private void show(CTabItem item) {
    BenchPage page =
        pages.computeIfAbsent(
            item, first -> new BenchPage(item.getParent(), (LabBench) item.getData()));
    item.setControl(page.control());
    page.refreshEntries();
  }
}

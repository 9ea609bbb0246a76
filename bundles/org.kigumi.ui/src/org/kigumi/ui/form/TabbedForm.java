package org.kigumi.ui.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.kigumi.edit.form.FormTab;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ScrolledGrid;

/**
 * Forms in tabs, with a line for the reason of a refusal. Its controls are kept while they still
 * fit.
 */
public final class TabbedForm {
  private final FormTarget entry;
  private final Composite root;
  private final Label reason;
  private final CTabFolder folder;
  private final List<FieldForm> forms = new ArrayList<>();
  private List<?> shape = List.of();
  private String preferred = "";
  private Runnable onEntered = () -> {};

  public TabbedForm(Composite parent, FormTarget entry) {
    this.entry = entry;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(root);
    folder = new CTabFolder(root, SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(folder);
    folder.addListener(SWT.Selection, event -> preferred = folder.getSelection().getText());
    reason = PlainLabels.wrapping(root, "");
    reason.setForeground(Colours.of(Colours.ERROR));
    explain("");
  }

  public Control control() {
    return root;
  }

  /** Calls back whenever a value is entered or refused. */
  public void onEntered(Runnable listener) {
    onEntered = listener;
  }

  public void show(List<FormTab> tabs) {
    List<?> next =
        tabs.stream()
            .map(
                tab ->
                    List.of(
                        tab.title(),
                        tab.fields().stream()
                            .map(field -> List.of(field.label(), field.kind(), field.unit()))
                            .toList()))
            .toList();
    if (next.equals(shape)) {
      IntStream.range(0, tabs.size()).forEach(i -> forms.get(i).show(tabs.get(i).fields()));
      return;
    }
    shape = next;
    String wanted = preferred;
    folder.setRedraw(false);
    for (CTabItem item : folder.getItems()) {
      item.getControl().dispose();
      item.dispose();
    }
    forms.clear();
    tabs.forEach(this::add);
    preferred = wanted;
    folder.setSelection(Math.max(0, tabs.stream().map(FormTab::title).toList().indexOf(wanted)));
    folder.setRedraw(true);
    explain("");
  }

  public Optional<String> refusal() {
    return forms.stream().map(FieldForm::refusal).flatMap(Optional::stream).findFirst();
  }

  public void setEnabled(boolean enabled) {
    Arrays.stream(folder.getItems())
        .map(item -> (Composite) ((ScrolledComposite) item.getControl()).getContent())
        .flatMap(body -> Arrays.stream(body.getChildren()))
        .forEach(
            control -> {
              if (control instanceof Text text) {
                text.setEditable(enabled);
              } else if (control instanceof Combo) {
                control.setEnabled(enabled);
              }
            });
  }

  private void add(FormTab tab) {
    ScrolledGrid page = new ScrolledGrid(folder);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 8).spacing(6, 4).applyTo(page.body());
    forms.add(
        FieldForm.grid(
            page.body(),
            tab.fields(),
            entry,
            verdict -> {
              explain(verdict);
              onEntered.run();
            }));
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(tab.title());
    item.setControl(page.control());
  }

  private void explain(String text) {
    if (!reason.isDisposed()) {
      String shown = text.isEmpty() ? refusal().orElse("") : text;
      reason.setText(PlainLabels.literal(shown));
      reason.setVisible(!shown.isEmpty());
      ((GridData) reason.getLayoutData()).exclude = shown.isEmpty();
      root.layout();
    }
  }
}

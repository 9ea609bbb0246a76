package org.kigumi.ui.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.FormField;
import org.kigumi.io.Messages;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;

/** The control of one field. A refused text stays, marked, with the reason beside it. */
final class FieldControl {
  private static final Messages TEXT = Messages.of(FieldControl.class);
  private static final int REFUSED = 0xffe0e0;

  private final FormTarget entry;
  private final Consumer<String> onVerdict;
  private final Control control;
  private FormField field;
  private List<FormField.Choice> choices = List.of();
  private String refusal = "";
  private boolean showing;
  private boolean typed;

  /**
   * @param onVerdict takes the reason for a refusal, or nothing once there is none
   */
  FieldControl(Composite parent, FormField field, FormTarget entry, Consumer<String> onVerdict) {
    this.field = field;
    this.entry = entry;
    this.onVerdict = onVerdict;
    control =
        switch (field.kind()) {
          case TEXT -> new Text(parent, SWT.BORDER);
          case LINES -> new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
          case CHOICE, FILE -> new Combo(parent, SWT.READ_ONLY);
        };
    control.setData("field", field.label());
    control.addListener(SWT.Dispose, event -> PendingInput.end(this));
    if (control instanceof Combo combo) {
      combo.addListener(SWT.Selection, event -> choose(combo.getSelectionIndex()));
      // Scrolling past a list must not change a specification.
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    } else {
      control.addListener(SWT.Modify, event -> noteTyping());
      control.addListener(SWT.DefaultSelection, event -> commit());
      control.addListener(SWT.FocusOut, event -> leave());
      control.addListener(
          SWT.KeyDown,
          event -> {
            if (event.keyCode == SWT.ESC) {
              revert();
            }
          });
    }
    show(field);
  }

  Control control() {
    return control;
  }

  String refusal() {
    return refusal;
  }

  /** Shows a field of the same kind, unless the user is typing in this one. */
  void show(FormField next) {
    boolean same = next.targets().equals(field.targets());
    field = next;
    if (same && (typed || entry.isLive() && control.isFocusControl() && control instanceof Text)) {
      return;
    }
    showing = true;
    if (control instanceof Combo combo) {
      showChoices(combo);
    } else if (control instanceof Text text) {
      text.setMessage(field.text().isEmpty() ? TEXT.get("various") : "");
      if (!text.getText().equals(field.text().orElse(""))) {
        text.setText(field.text().orElse(""));
      }
    }
    showing = false;
    if (!same && (typed || !refusal.isEmpty())) {
      settle("");
    }
  }

  boolean commit() {
    return !typed || control instanceof Text text && enter(text.getText());
  }

  void revert() {
    settle("");
    show(field);
  }

  private void showChoices(Combo combo) {
    List<FormField.Choice> offered = new ArrayList<>(field.choices());
    String key = field.text().orElse("\0");
    if (field.kind() == FormField.Kind.FILE) {
      offered.addFirst(new FormField.Choice("", TEXT.get("none")));
      offered.add(new FormField.Choice("\n", TEXT.get("browse")));
    }
    if (offered.stream().noneMatch(choice -> choice.key().equals(key))) {
      offered.addFirst(
          new FormField.Choice(
              key,
              field.text().map(name -> name.replaceAll(".*/", "")).orElse(TEXT.get("various"))));
    }
    if (!offered.equals(choices)) {
      choices = offered;
      combo.setItems(offered.stream().map(FormField.Choice::label).toArray(String[]::new));
    }
    int index = offered.stream().map(FormField.Choice::key).toList().indexOf(key);
    combo.select(index);
    combo.setToolTipText(
        PlainLabels.literal(
            field.kind() == FormField.Kind.FILE
                ? field.text().orElse("")
                : offered.get(index).label()));
  }

  private void choose(int index) {
    String key = index < 0 ? "\0" : choices.get(index).key();
    if (key.equals("\n")) {
      FileDialog dialog = new FileDialog(control.getShell(), SWT.OPEN);
      dialog.setText(field.label());
      Optional.ofNullable(dialog.open())
          .ifPresent(name -> submit(() -> entry.enterFile(field, Path.of(name))));
    } else if (!key.equals(field.text().orElse("\0"))) {
      enter(key);
    }
    if (!control.isDisposed()) {
      show(field);
    }
  }

  private void noteTyping() {
    if (!showing) {
      typed = true;
      PendingInput.begin(this);
      if (entry.isLive()) {
        commit();
      }
    }
  }

  /** Outside a dialog nothing holds a refused text back, so the true value returns in its place. */
  private void leave() {
    if (!commit() && !entry.isLive()) {
      String reason = refusal;
      revert();
      onVerdict.accept(reason);
    }
  }

  private boolean enter(String text) {
    return submit(() -> entry.enter(field, text));
  }

  private boolean submit(UserAction submission) {
    settle("");
    try {
      submission.run();
    } catch (InputException refused) {
      if (!control.isDisposed()) {
        settle(String.valueOf(refused.getMessage()));
      }
      return false;
    }
    if (!control.isDisposed()) {
      show(field);
    }
    return true;
  }

  private void settle(String reason) {
    refusal = reason;
    typed = !reason.isEmpty() && control instanceof Text;
    if (typed) {
      PendingInput.begin(this);
    } else {
      PendingInput.end(this);
    }
    if (control instanceof Text) {
      control.setBackground(typed ? Colours.of(REFUSED) : null);
    }
    onVerdict.accept(reason);
  }
}

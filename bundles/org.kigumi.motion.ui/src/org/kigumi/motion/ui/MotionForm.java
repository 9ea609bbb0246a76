package org.kigumi.motion.ui;

import java.util.Arrays;
import java.util.List;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.ui.motion.MotionDialog;
import org.kigumi.ui.motion.MotionPane;

/** The form of a dialog that makes a motion for the library, with the field that names it. */
record MotionForm(TextField name, MotionDialog.Form form) {
  private static final Messages TEXT = Messages.of(MotionForm.class);

  static MotionForm of(
      String title,
      String name,
      List<? extends FormField> fields,
      String hint,
      MotionPane.Use use,
      MotionDialog.Reading reading) {
    TextField naming = naming(name);
    return new MotionForm(
        naming,
        new MotionDialog.Form(
            title, List.of(naming), List.copyOf(fields), hint, TEXT.get("add"), use, reading));
  }

  static TextField naming(String name) {
    return new TextField(TEXT.get("name"), "", name);
  }

  /** With a label for each key, under the same prefix as its own. */
  static ChoiceField pick(String prefix, String... keys) {
    return new ChoiceField(
        TEXT.get(prefix),
        Arrays.stream(keys)
            .map(key -> new FormField.Choice(key, TEXT.get(prefix + "." + key)))
            .toList(),
        keys[0]);
  }
}

package org.kigumi.study.ui;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.ui.ReadOnlyEditor;
import org.kigumi.ui.file.TabInput;

/** Runs one study and shows what it found. Closing it stops the study, whose journal stays. */
public final class StudyTab extends ReadOnlyEditor {
  private Optional<StudyComposite> desk = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    desk =
        Optional.of(new StudyComposite(parent, getSite().getPage(), (TabInput) getEditorInput()));
  }

  @Override
  public void setFocus() {
    desk.ifPresent(StudyComposite::focus);
  }
}

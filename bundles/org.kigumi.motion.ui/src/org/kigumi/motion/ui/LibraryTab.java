package org.kigumi.motion.ui;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.ui.ReadOnlyEditor;

/** The library's motions at the left, the chosen one at the right, and what can be done with it. */
public final class LibraryTab extends ReadOnlyEditor {
  private Optional<MotionLibraryComposite> desk = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    desk = Optional.of(new MotionLibraryComposite(parent, getSite().getPage()));
  }

  @Override
  public void setFocus() {
    desk.ifPresent(MotionLibraryComposite::focus);
  }
}

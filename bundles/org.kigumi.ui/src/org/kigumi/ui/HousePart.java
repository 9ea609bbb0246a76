package org.kigumi.ui;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;

/** A view of whichever house is being edited. */
public abstract class HousePart {
  private final Consumer<OpenHouse.Aspect> listener = this::notice;
  private final Control control;
  private Optional<OpenHouse> current = Optional.empty();

  protected HousePart(Control control) {
    this.control = control;
  }

  /** Called with the model's aspect when another house, or none, becomes the current one. */
  protected abstract void update(OpenHouse.Aspect aspect);

  protected final Optional<OpenHouse> current() {
    return current;
  }

  @Inject
  public final void follow(@org.eclipse.e4.core.di.annotations.Optional @Nullable OpenHouse open) {
    leave();
    current = open == null ? Optional.empty() : Optional.of(open);
    current.ifPresent(house -> house.addListener(listener));
    notice(OpenHouse.Aspect.MODEL);
  }

  @PreDestroy
  public final void leave() {
    current.ifPresent(house -> house.removeListener(listener));
  }

  @Focus
  final void focus() {
    control.setFocus();
  }

  private void notice(OpenHouse.Aspect aspect) {
    if (!control.isDisposed()) {
      update(aspect);
    }
  }
}

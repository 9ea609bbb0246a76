package org.kigumi.ui.file;

import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.kigumi.io.Messages;
import org.kigumi.result.PushResult;
import org.kigumi.ui.Icons;
import org.kigumi.ui.OpenHouse;

/** Hands the curves of a pushover to their tab. */
public record PushInput(PushResult result, String title, OpenHouse house) implements TabInput {
  @Override
  public Optional<OpenHouse> origin() {
    return Optional.of(house);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("push");
  }

  @Override
  public String getName() {
    return title;
  }

  @Override
  public String getToolTipText() {
    return Messages.of(PushInput.class).get("unsavedResult");
  }
}

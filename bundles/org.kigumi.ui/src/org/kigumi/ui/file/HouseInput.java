package org.kigumi.ui.file;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.kigumi.io.Messages;
import org.kigumi.ui.Icons;
import org.kigumi.ui.OpenHouse;

/** Hands an open house to its editor. */
public record HouseInput(OpenHouse open) implements TabInput {

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("house");
  }

  @Override
  public String getName() {
    return open.source().name();
  }

  @Override
  public String getToolTipText() {
    return open.source()
        .file()
        .map(Path::toString)
        .orElse(Messages.of(HouseInput.class).get("noFile"));
  }
}

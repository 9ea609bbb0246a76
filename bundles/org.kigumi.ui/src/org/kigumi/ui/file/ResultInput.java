package org.kigumi.ui.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.kigumi.io.Messages;
import org.kigumi.result.ResultFolder;
import org.kigumi.ui.Icons;
import org.kigumi.ui.OpenHouse;

/**
 * Hands a result file to its tab.
 *
 * @param origin the open house that was run; empty for a file that the user has opened
 * @param identity tells the file from another that has since taken its name
 */
public record ResultInput(Path file, String title, Optional<OpenHouse> origin, String identity)
    implements TabInput {
  public static final String EXTENSION = ".kigumi-result";

  /** The command line gives every result one name, so it goes by that of its folder. */
  public static ResultInput of(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return new ResultInput(
        whole,
        String.valueOf(
            (whole.endsWith(ResultFolder.RESULT) ? whole.getParent() : whole).getFileName()),
        Optional.empty(),
        identityOf(whole));
  }

  /** Whether its folder has been run again. */
  public boolean isReplaced() {
    return origin.isEmpty() && !List.of("", identity).contains(identityOf(file));
  }

  /**
   * Empty if there is no such file. Windows has no key for a file, but does keep when it was made.
   */
  private static String identityOf(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return String.valueOf(
          attributes.fileKey() == null ? attributes.creationTime() : attributes.fileKey());
    } catch (IOException missing) {
      return "";
    }
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("play");
  }

  @Override
  public String getName() {
    return title;
  }

  @Override
  public String getToolTipText() {
    return origin.isPresent()
        ? Messages.of(ResultInput.class).get("unsavedResult")
        : file.toString();
  }
}

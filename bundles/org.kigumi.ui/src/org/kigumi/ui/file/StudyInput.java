package org.kigumi.ui.file;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.ui.Icons;

/**
 * Hands a study file, or the result of a study, to its tab.
 *
 * @param start whether to run it without being asked again
 */
public record StudyInput(Path file, boolean start) implements TabInput {
  static final String EDITOR = "org.kigumi.study.ui.tab";

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("study");
  }

  /** Every result has one name, so it goes by that of its folder. */
  @Override
  public String getName() {
    return String.valueOf(
        (file.endsWith(StudyFolder.RESULT) ? file.getParent() : file).getFileName());
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }
}

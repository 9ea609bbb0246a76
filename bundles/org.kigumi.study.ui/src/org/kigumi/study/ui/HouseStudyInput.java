package org.kigumi.study.ui;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.kigumi.study.plan.MotionSequence;
import org.kigumi.study.retrofit.RetrofitRequest;
import org.kigumi.ui.Icons;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.TabInput;
import org.kigumi.ui.run.LoadCaseRunner;

/**
 * Hands a study of an open house to its tab.
 *
 * @param revision that of the house when it was copied
 * @param retrofit present if it seeks one
 */
record HouseStudyInput(
    String title,
    OpenHouse open,
    long revision,
    MotionSequence quake,
    StudyTask task,
    Optional<RetrofitRequest> retrofit)
    implements TabInput {
  /** Whether its load case has been edited or removed. */
  boolean hasCaseChanged() {
    synchronized (quake.shake()) {
      return LoadCaseRunner.of(open).cases().stream()
          .noneMatch(each -> EcoreUtil.equals(each, quake.shake()));
    }
  }

  @Override
  public Optional<OpenHouse> origin() {
    return Optional.of(open);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("study");
  }

  @Override
  public String getName() {
    return title;
  }

  @Override
  public String getToolTipText() {
    return open.source().name() + ": " + title;
  }
}

package org.kigumi.study.ui;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.plan.MotionSet;
import org.kigumi.study.plan.StudySeries;

/** Asks over which earthquakes a margin is to be taken. */
final class MotionSetDialog extends AskingDialog<StudySeries> {
  private static final Messages TEXT = Messages.of(MotionSetDialog.class);
  private static final int WIDTH = 560;
  private static final int USUAL_WAVES = 6;

  private final StudyStart question;
  private final MotionSetFields set;

  MotionSetDialog(Shell parent, StudyStart question) {
    super(parent, TEXT.get("set.title"), TEXT.get("under", question.quake().name()));
    this.question = question;
    set = new MotionSetFields(MotionSet.isBuiltIn(question.quake()) ? USUAL_WAVES : 1);
  }

  @Override
  void fill(Composite area) {
    addFields(area, set.all(), TEXT.get("set.hint"), WIDTH);
  }

  @Override
  StudySeries read() throws InputException {
    return StudySeries.ofMargin(
        question.subject(), set.read(question), MarginOptions.USUAL, Optional.empty());
  }
}

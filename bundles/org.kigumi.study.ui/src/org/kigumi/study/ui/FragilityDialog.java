package org.kigumi.study.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.model.Footing;
import org.kigumi.study.plan.LognormalScatter;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.plan.StudySeries;
import org.kigumi.study.plan.StudyValue;

/** Asks what scatters, and by how much. */
final class FragilityDialog extends AskingDialog<StudySeries> {
  private static final Messages TEXT = Messages.of(FragilityDialog.class);
  private static final int WIDTH = 560;

  private final StudyStart question;
  private final TextField strength = new TextField(TEXT.get("fragility.strength"), "", "0.15");
  private final TextField weight = new TextField(TEXT.get("fragility.weight"), "", "0.1");
  private final TextField friction;
  private final TextField samples =
      new TextField(TEXT.get("fragility.samples"), "", "" + LognormalScatter.USUAL_SAMPLES);
  private final TextField seed = new TextField(TEXT.get("fragility.seed"), "", "1");
  private final TextField scales = new TextField(TEXT.get("fragility.scales"), "", "");

  FragilityDialog(Shell parent, StudyStart question) {
    super(parent, TEXT.get("fragility.title"), TEXT.get("under", question.quake().name()));
    this.question = question;
    friction =
        new TextField(
            TEXT.get("fragility.friction"),
            "",
            question.house().getBase() == Footing.SLIDING ? "0.1" : "0");
  }

  @Override
  void fill(Composite area) {
    addFields(
        area,
        List.of(strength, weight, friction, samples, seed, scales),
        TEXT.get("fragility.hint"),
        WIDTH);
  }

  @Override
  StudySeries read() throws InputException {
    LognormalScatter scatter =
        LognormalScatter.ofWholeHouse(
            number(strength, 0, LognormalScatter.WIDEST),
            number(weight, 0, LognormalScatter.WIDEST),
            number(friction, 0, LognormalScatter.WIDEST),
            (int) Math.round(number(samples, 2, LognormalScatter.MOST_SAMPLES)),
            Math.round(number(seed, 0, LognormalScatter.LARGEST_SEED)));
    if (scatter.spreads().isEmpty()) {
      throw TEXT.refusal("fragility.noScatter");
    }
    StudySeries series = question.margin(MarginOptions.USUAL, Optional.of(scatter));
    return scales.words().isEmpty()
        ? series
        : series.at(StudyValue.scalesOf(scales.label(), scales.words()));
  }
}

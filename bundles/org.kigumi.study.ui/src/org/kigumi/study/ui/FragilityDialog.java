package org.kigumi.study.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.model.Footing;
import org.kigumi.study.plan.LognormalScatter;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.study.plan.MotionSet;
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

  private final MotionSetFields set = new MotionSetFields(1);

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
        Stream.<FormField>concat(
                Stream.of(strength, weight, friction, samples, seed, scales), set.all().stream())
            .toList(),
        TEXT.get("fragility.hint") + "\n" + TEXT.get("set.hint"),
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
    MotionSet motions = set.read(question);
    if (scatter.spreads().isEmpty() && motions.motions().size() == 1) {
      throw TEXT.refusal("fragility.noScatter");
    }
    StudySeries series =
        StudySeries.ofMargin(
            question.subject(),
            motions,
            MarginOptions.USUAL,
            Optional.of(scatter).filter(given -> !given.spreads().isEmpty()));
    return scales.words().isEmpty()
        ? series
        : series.at(StudyValue.scalesOf(scales.label(), scales.words()));
  }
}

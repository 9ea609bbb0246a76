package org.kigumi.study.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.edit.form.Words;
import org.kigumi.model.Footing;
import org.kigumi.study.plan.Scatter;
import org.kigumi.study.plan.Search;
import org.kigumi.study.plan.Series;
import org.kigumi.study.plan.Value;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** Asks what scatters, and by how much. */
final class FragilityDialog extends AskingDialog<Series> {
  private static final Messages TEXT = Messages.of(FragilityDialog.class);
  private static final int WIDTH = 560;

  private final Question question;
  private final Words strength = new Words(TEXT.get("fragility.strength"), "", "0.15");
  private final Words weight = new Words(TEXT.get("fragility.weight"), "", "0.1");
  private final Words friction;
  private final Words samples =
      new Words(TEXT.get("fragility.samples"), "", "" + Scatter.USUAL_SAMPLES);
  private final Words seed = new Words(TEXT.get("fragility.seed"), "", "1");
  private final Words scales = new Words(TEXT.get("fragility.scales"), "", "");

  FragilityDialog(Shell parent, Question question) {
    super(parent, TEXT.get("fragility.title"), TEXT.get("under", question.quake().name()));
    this.question = question;
    friction =
        new Words(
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
  Series read() throws InputException {
    Scatter scatter =
        Scatter.ofWholeHouse(
            number(strength, 0, Scatter.WIDEST),
            number(weight, 0, Scatter.WIDEST),
            number(friction, 0, Scatter.WIDEST),
            (int) Math.round(number(samples, 2, Scatter.MOST_SAMPLES)),
            Math.round(number(seed, 0, Scatter.LARGEST_SEED)));
    if (scatter.spreads().isEmpty()) {
      throw TEXT.refusal("fragility.noScatter");
    }
    Series series = question.margin(Search.USUAL, Optional.of(scatter));
    return scales.words().isEmpty()
        ? series
        : series.at(Value.scalesOf(scales.label(), scales.words()));
  }
}

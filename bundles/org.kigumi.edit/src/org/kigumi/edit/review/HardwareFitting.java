package org.kigumi.edit.review;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.checks.code.HardwareClass;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.StoreyColumn;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.result.LocalisedRemark;
import org.kigumi.checks.uplift.ColumnValue;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.io.Messages;
import org.kigumi.model.Basis;
import org.kigumi.model.Element;
import org.kigumi.model.Joint;

/**
 * Gives each column the hardware that its N value asks for. A joint that is rated for enough stays.
 */
public final class HardwareFitting {
  private static final Messages TEXT = Messages.of(HardwareFitting.class);

  private final EditContext context;
  private final List<Joint> offers;
  private final Set<String> beyond = new LinkedHashSet<>();
  private final Set<String> weakened = new TreeSet<>();
  private int fitted;

  private HardwareFitting(EditContext context) {
    this.context = context;
    SpecificationLibrary library = new SpecificationLibrary(context.house(), List.of());
    offers =
        Stream.concat(
                context.house().getSpecifications().stream()
                    .filter(Joint.class::isInstance)
                    .map(Joint.class::cast),
                Arrays.stream(HardwareClass.values())
                    .map(each -> library.entry(Joint.class, each.jointId())))
            .filter(joint -> joint.getBasis() != Basis.ASSUMED)
            .filter(joint -> joint.isSetAllowableTension() && joint.getTension() != null)
            .sorted(Comparator.comparingDouble(Joint::getAllowableTension))
            .toList();
  }

  public static HouseEdit edit() {
    return new HouseEdit(TEXT.get("hardware"), context -> new HardwareFitting(context).apply());
  }

  private void apply() throws InputException {
    MeasuredHouse building = MeasuredHouse.of(context.house(), EditContext.TYPES);
    List<LocalisedRemark> needs = ColumnValue.needs(building);
    if (!needs.isEmpty()) {
      throw TEXT.refusal("hardware.needs", needs.getFirst().words(), needs.getFirst().remedy());
    }
    for (ColumnValue value : ColumnValue.of(building)) {
      for (StoreyColumn.End end : value.column().ends()) {
        if (value.isPulled()
            && CheckVerdict.of(value.tension() / end.rating().orElse(0)) == CheckVerdict.FAIL) {
          fit(
              context
                  .house()
                  .getElements()
                  .get(building.house().getElements().indexOf(end.element())),
              end,
              value);
        }
      }
    }
    String left = String.join(", ", beyond);
    if (fitted == 0 && !beyond.isEmpty()) {
      throw TEXT.refusal("hardware.beyond", left);
    }
    context.note(TEXT.get("hardware.fitted", fitted));
    if (!weakened.isEmpty()) {
      context.note(TEXT.get("hardware.weaker", String.join(", ", weakened)));
    }
    if (!beyond.isEmpty()) {
      context.note(TEXT.get("hardware.beyond", left));
    }
  }

  private void fit(Element element, StoreyColumn.End end, ColumnValue value) {
    Optional<Joint> lightest =
        offers.stream()
            .filter(
                joint ->
                    !end.loose()
                        && CheckVerdict.of(
                                value.tension() / (joint.getAllowableTension() * end.soundness()))
                            == CheckVerdict.PASS)
            .findFirst();
    if (lightest.isEmpty()) {
      beyond.add(value.storey().name() + " " + value.column().place());
      return;
    }
    end.fitted()
        .filter(old -> Skeletons.peakTension(old) > Skeletons.peakTension(lightest.get()))
        .ifPresent(old -> weakened.add(String.valueOf(old.getId())));
    element.eSet(end.joint(), context.adopt(lightest.get()));
    fitted++;
  }
}

package org.kigumi.checks.uplift;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.kigumi.checks.code.HardwareClass;
import org.kigumi.checks.code.NValue;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.MeasuredStorey;
import org.kigumi.checks.house.StoreyColumn;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckBuilder;
import org.kigumi.checks.result.CheckVerdict;
import org.kigumi.checks.result.LocalisedRemark;
import org.kigumi.io.Numbers;
import org.kigumi.model.Basis;

/** Columns' joints against their N values, and the three estimates of their uplift. */
public final class UpliftChecks {
  private final MeasuredHouse building;
  private final List<LocalisedRemark> lacking;
  private final List<ColumnValue> values;

  public UpliftChecks(MeasuredHouse building) {
    this.building = building;
    lacking = ColumnValue.needs(building);
    values = lacking.isEmpty() ? ColumnValue.of(building) : List.of();
  }

  public Check hardware() {
    CheckBuilder sheet = new CheckBuilder("n-value").needs(lacking);
    Set<String> unrated = new TreeSet<>();
    Set<String> assumed = new TreeSet<>();
    Set<String> unjointed = new LinkedHashSet<>();
    for (ColumnValue value : values) {
      for (StoreyColumn.End end : value.column().ends()) {
        if (end.rating().isEmpty() && value.isPulled()) {
          end.fitted()
              .ifPresentOrElse(
                  joint ->
                      (joint.getBasis() == Basis.ASSUMED ? assumed : unrated)
                          .add(String.valueOf(joint.getId())),
                  () -> unjointed.add(String.valueOf(end.element().getId())));
        }
      }
      judge(sheet, value);
    }
    if (!unrated.isEmpty()) {
      sheet.need("rating", unrated);
    }
    if (!assumed.isEmpty()) {
      sheet.need("realHardware", assumed);
    }
    if (!unjointed.isEmpty()) {
      sheet.need("joint", unjointed);
    }
    return sheet.done();
  }

  private static void judge(CheckBuilder sheet, ColumnValue value) {
    List<StoreyColumn.End> ends = value.column().ends();
    double required = value.isPulled() ? value.tension() : 0;
    // An end that is known to fail comes before one that is not known.
    Optional<StoreyColumn.End> weakest =
        ends.stream()
            .min(
                Comparator.comparingDouble(
                    end -> end.rating().orElse(required * (1 - CheckVerdict.SLACK))));
    double rating = weakest.map(end -> end.rating().orElse(Double.NaN)).orElse(Double.NaN);
    CheckBuilder.Draft line =
        begin(sheet, value.storey(), value.column())
            .put("a1", value.difference())
            .put("b1", value.lever())
            .put("a2_b2", value.fromAbove())
            .put("l", value.holding())
            .put("n", value.n())
            .put(
                "class", HardwareClass.of(value.governingN()).map(HardwareClass::letter).orElse(""))
            .put("required_kn", required / 1000)
            .put(
                "joint",
                weakest
                    .filter(end -> !end.loose())
                    .flatMap(StoreyColumn.End::fitted)
                    .map(joint -> String.valueOf(joint.getId()))
                    .orElse(""))
            .put("rated_kn", rating / 1000);
    if (required == 0 || weakest.isEmpty()) {
      line.judge(0);
    } else if (Double.isNaN(rating)) {
      line.end(CheckVerdict.NOT_CHECKED);
    } else {
      line.judge(required / rating);
    }
    if (required > 0 && ends.stream().anyMatch(StoreyColumn.End::loose)) {
      sheet.note("looseFeet");
    }
    if (value.isPulled() && value.governingN() > value.n()) {
      sheet.note("matchAbove");
    }
    if (value.irregular()) {
      sheet.unconfirmed("topAndFoot");
    }
    if (value.storey().height() > NValue.TALL) {
      sheet.unconfirmed("tall");
    }
  }

  /** Either of the peaks may be empty. */
  public Check comparison(JointPeaks pushed, JointPeaks shaken) {
    CheckBuilder sheet = new CheckBuilder("uplift");
    boolean rated = building.needs().multipliers().isEmpty();
    if (!rated && pushed.isEmpty() && shaken.isEmpty()) {
      return sheet.needs(building.needs().multipliers()).done();
    }
    sheet
        .unconfirmed(
            "frame",
            building.design().getInflection(),
            Numbers.rounded(building.design().getEndShare(), 3))
        .unconfirmed("crossWall");
    if (!lacking.isEmpty() || pushed.isEmpty() || shaken.isEmpty()) {
      sheet.note("blankUplift");
    }
    for (int i = 0; i < building.storeys().size(); i++) {
      MeasuredStorey storey = building.storeys().get(i);
      WallFrames frames = new WallFrames(building, i);
      if (rated && !frames.uncarried().isEmpty()) {
        sheet.note("uncarried", frames.uncarried(), storey.name());
      }
      for (StoreyColumn column : storey.columns()) {
        double n =
            values.stream()
                .filter(value -> value.column() == column)
                .mapToDouble(value -> Math.max(0, HardwareClass.UNIT_TENSION * value.n()))
                .findFirst()
                .orElse(Double.NaN);
        begin(sheet, storey, column)
            .put("n_value_kn", n / 1000)
            .put("weight_kn", frames.weightOn(column) / 1000)
            .put("frame_kn", rated ? frames.tension(column, false) / 1000 : Double.NaN)
            .put("cross_wall_kn", rated ? frames.tension(column, true) / 1000 : Double.NaN)
            .put("pushed_kn", pushed.at(column.ends()).orElse(Double.NaN) / 1000)
            .put("shaken_kn", shaken.at(column.ends()).orElse(Double.NaN) / 1000)
            .end(CheckVerdict.ESTIMATE);
      }
    }
    return sheet.done();
  }

  private static CheckBuilder.Draft begin(
      CheckBuilder sheet, MeasuredStorey storey, StoreyColumn column) {
    return sheet.line(storey.name(), "").at(column.place(), column.elements());
  }
}

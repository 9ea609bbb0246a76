package org.kigumi.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.house.WallSegment;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.LocalisedRemark;
import org.kigumi.checks.shaking.FootSliding;
import org.kigumi.checks.shaking.TimeHistory;
import org.kigumi.checks.strength.LimitStrength;
import org.kigumi.checks.strength.UltimateStrength;
import org.kigumi.checks.uplift.UpliftChecks;
import org.kigumi.checks.walls.QuarterDivision;
import org.kigumi.checks.walls.StoreyChecks;
import org.kigumi.checks.walls.WallQuantity;
import org.kigumi.checks.walls.WindQuantity;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Numbers;
import org.kigumi.model.HouseBasis;
import org.kigumi.model.Site;
import org.kigumi.model.check.AssumedJoints;
import org.kigumi.motion.generate.CodeSpectrum;

/**
 * Makes every check of a house.
 *
 * @param records earthquakes to be run and judged, at any depth
 */
public record DesignChecks(
    MeasuredHouse building, CheckDepth depth, List<DesignEarthquake> records) {
  public CheckResult run(String name, ProgressMonitor monitor)
      throws InputException, UnsoundRunException {
    CheckAnalyses analyses = CheckAnalyses.of(building, depth, records, monitor);
    WallQuantity walls = new WallQuantity(building);
    WindQuantity wind = new WindQuantity(building);
    StoreyChecks storeys = new StoreyChecks(building);
    UpliftChecks uplift = new UpliftChecks(building);
    UltimateStrength ultimate = new UltimateStrength(building, analyses.capacities());
    LimitStrength limit = new LimitStrength(building, analyses.capacities());
    TimeHistory history = new TimeHistory(building, analyses.runs());
    List<Check> own =
        List.of(
            walls.current(),
            walls.byLoadSheet(),
            wind.current(),
            new QuarterDivision(building, WallSegment.Rules.FROM_2025).check(),
            storeys.eccentricity(),
            uplift.hardware(),
            uplift.comparison(analyses.pushed(), analyses.shaken()),
            walls.grade(2),
            walls.grade(3),
            wind.grade(),
            walls.older(),
            wind.older(),
            new QuarterDivision(building, WallSegment.Rules.OLDER).check(),
            walls.olderGrade(2),
            walls.olderGrade(3),
            storeys.allowableShear(),
            storeys.stiffnessRatio(),
            ultimate.check(),
            ultimate.diagnosis(),
            ultimate.reducedDiagnosis(),
            limit.byCode(CodeSpectrum.Level.RARE),
            limit.byCode(CodeSpectrum.Level.VERY_RARE),
            limit.byRecords(records),
            history.check(CodeSpectrum.Level.RARE, depth == CheckDepth.SHAKEN),
            history.check(CodeSpectrum.Level.VERY_RARE, depth == CheckDepth.SHAKEN),
            new FootSliding(building, analyses.capacities())
                .check(analyses.strong(), analyses.runs()));
    return CheckResult.of(
        name,
        building.fingerprint(),
        basis(analyses),
        Stream.concat(own.stream(), PluginCheck.all(building).stream()).toList());
  }

  private List<LocalisedRemark> basis(CheckAnalyses analyses) {
    List<LocalisedRemark> remarks = new ArrayList<>();
    Site site = building.site();
    remarks.add(
        LocalisedRemark.of(
            "basis.height",
            Numbers.fixed(building.height(), 2),
            Numbers.fixed(building.shear().period(), 3)));
    if (building.needs().zone().isEmpty()) {
      remarks.add(LocalisedRemark.of("basis.zone", site.getZoneFactor()));
    }
    if (building.needs().soil().isEmpty()) {
      remarks.add(LocalisedRemark.of("basis.soil", site.getSoilType()));
    }
    if (site.isSoftGround()) {
      remarks.add(LocalisedRemark.of("basis.softGround"));
    }
    if (site.isHeavySnow()) {
      remarks.add(LocalisedRemark.of("basis.snow", site.getSnowDepth()));
    }
    if (building.design().isSolarPanels()) {
      remarks.add(LocalisedRemark.of("basis.solar"));
    }
    if (building.house().getLevels().stream().anyMatch(level -> level.getAtticArea() > 0)) {
      remarks.add(LocalisedRemark.of("basis.attic"));
    }
    if (AssumedJoints.anyIn(building.house())) {
      remarks.add(LocalisedRemark.of("basis.assumedJoints"));
    }
    remarks.add(
        LocalisedRemark.of(
            building.house().getBasis() == HouseBasis.DESIGN
                ? "basis.designValues"
                : "basis.enteredValues"));
    if (building.isReloaded()) {
      remarks.add(LocalisedRemark.of("basis.designLoads"));
    }
    if (!analyses.capacities().isEmpty() && building.slides()) {
      remarks.add(LocalisedRemark.of("basis.feetHeld"));
    }
    remarks.addAll(building.needs().wallBasis());
    building
        .warnings()
        .forEach(warning -> remarks.add(LocalisedRemark.of(CheckResult.WARNING, warning)));
    return remarks;
  }
}

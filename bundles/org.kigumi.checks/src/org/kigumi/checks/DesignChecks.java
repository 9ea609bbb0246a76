package org.kigumi.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.analysis.UnsoundRunException;
import org.kigumi.checks.house.Bay;
import org.kigumi.checks.house.Building;
import org.kigumi.checks.house.Quake;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.Remark;
import org.kigumi.checks.shaking.FootSliding;
import org.kigumi.checks.shaking.TimeHistory;
import org.kigumi.checks.strength.LimitStrength;
import org.kigumi.checks.strength.UltimateStrength;
import org.kigumi.checks.uplift.UpliftChecks;
import org.kigumi.checks.walls.QuarterDivision;
import org.kigumi.checks.walls.StoreyChecks;
import org.kigumi.checks.walls.WallQuantity;
import org.kigumi.checks.walls.WindQuantity;
import org.kigumi.model.Site;
import org.kigumi.model.check.Assumptions;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Numbers;

/**
 * Makes every check of a house.
 *
 * @param records earthquakes to be run and judged, at any depth
 */
public record DesignChecks(Building building, Depth depth, List<Quake> records) {
  public CheckResult run(String name, ProgressMonitor monitor) throws InputException, UnsoundRunException {
    Analyses analyses = Analyses.of(building, depth, records, monitor);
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
            new QuarterDivision(building, Bay.Rules.FROM_2025).check(),
            storeys.eccentricity(),
            uplift.hardware(),
            uplift.comparison(analyses.pushed(), analyses.shaken()),
            walls.grade(2),
            walls.grade(3),
            wind.grade(),
            walls.older(),
            wind.older(),
            new QuarterDivision(building, Bay.Rules.OLDER).check(),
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
            history.check(CodeSpectrum.Level.RARE, depth == Depth.SHAKEN),
            history.check(CodeSpectrum.Level.VERY_RARE, depth == Depth.SHAKEN),
            new FootSliding(building, analyses.capacities())
                .check(analyses.strong(), analyses.runs()));
    return CheckResult.of(
        name,
        building.fingerprint(),
        basis(analyses),
        Stream.concat(own.stream(), PluginCheck.all(building).stream()).toList());
  }

  private List<Remark> basis(Analyses analyses) {
    List<Remark> remarks = new ArrayList<>();
    Site site = building.site();
    remarks.add(
        Remark.of(
            "basis.height",
            Numbers.fixed(building.height(), 2),
            Numbers.fixed(building.shear().period(), 3)));
    if (building.needs().zone().isEmpty()) {
      remarks.add(Remark.of("basis.zone", site.getZoneFactor()));
    }
    if (building.needs().soil().isEmpty()) {
      remarks.add(Remark.of("basis.soil", site.getSoilType()));
    }
    if (site.isSoftGround()) {
      remarks.add(Remark.of("basis.softGround"));
    }
    if (site.isHeavySnow()) {
      remarks.add(Remark.of("basis.snow", site.getSnowDepth()));
    }
    if (building.design().isSolarPanels()) {
      remarks.add(Remark.of("basis.solar"));
    }
    if (building.house().getLevels().stream().anyMatch(level -> level.getAtticArea() > 0)) {
      remarks.add(Remark.of("basis.attic"));
    }
    if (Assumptions.anyIn(building.house())) {
      remarks.add(Remark.of("basis.assumedJoints"));
    }
    if (building.isReloaded()) {
      remarks.add(Remark.of("basis.designLoads"));
    }
    if (!analyses.capacities().isEmpty() && building.slides()) {
      remarks.add(Remark.of("basis.feetHeld"));
    }
    remarks.addAll(building.needs().wallBasis());
    building.warnings().forEach(warning -> remarks.add(Remark.of(CheckResult.WARNING, warning)));
    return remarks;
  }
}

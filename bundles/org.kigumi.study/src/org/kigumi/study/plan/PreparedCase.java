package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.StepOptions;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.file.HouseFile;
import org.kigumi.motion.Motion;
import org.kigumi.study.run.MotionSamples;
import org.kigumi.study.run.Trial;

/** A house and its earthquakes, ready to be tried at any scale. */
public final class PreparedCase {
  private final String text;
  private final ShakeCase shake;
  private final List<Motion> records = new ArrayList<>();
  private final ShockLoader shaper;

  /**
   * @param house is used up
   * @param houseFolder for the records of the house's own load cases
   */
  public PreparedCase(House house, Path houseFolder, MotionSequence quake, InputCache loader)
      throws InputException {
    shake = quake.shakeOf(house);
    StepOptions.of(shake, false);
    Path folder = quake.isSavedInHouse() ? houseFolder : quake.folder();
    House plot = KigumiFactory.eINSTANCE.createHouse();
    if (house.isSetBearing()) {
      plot.setBearing(house.getBearing());
    }
    plot.setSite(EcoreUtil.copy(house.getSite()));
    shaper = new ShockLoader(plot, folder);
    for (Shock shock : shake.getShocks()) {
      records.add(loader.record(shock, shaper));
    }
    // These do not decide a run, and so must not make it a new one.
    house.setName(null);
    house.setNote(null);
    house.getLoadCases().clear();
    text = HouseFile.print(house);
  }

  public Trial trial(double scale) throws InputException {
    return new Trial(
        text,
        motions(scale).stream().map(MotionSamples::of).toList(),
        shake.isSetFirstFrequency() ? Double.valueOf(shake.getFirstFrequency()) : null,
        shake.isSetStep() ? Double.valueOf(shake.getStep()) : null);
  }

  /** Scaled in the order in which a single run scales them, so that both agree to the last bit. */
  public synchronized List<Motion> motions(double scale) throws InputException {
    List<Motion> motions = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      Shock shock = EcoreUtil.copy(shake.getShocks().get(i));
      shock.setScale(shock.getScale() * scale);
      motions.add(shaper.shape(shock, records.get(i)));
    }
    return motions;
  }
}

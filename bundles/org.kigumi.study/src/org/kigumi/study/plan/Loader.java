package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.shake.Shocks;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Shock;
import org.kigumi.model.file.Fingerprint;
import org.kigumi.motion.Motion;
import org.kigumi.text.InputException;

/** Reads houses and records for a study, and keeps the last few of each. */
public final class Loader {
  private static final int HOUSES_KEPT = 4;
  private static final int RECORDS_KEPT = 16;

  private final LinkedHashMap<Subject, House> houses = new LinkedHashMap<>(16, 0.75f, true);
  private final LinkedHashMap<List<?>, Motion> records = new LinkedHashMap<>(16, 0.75f, true);
  private final Set<String> fingerprints = new TreeSet<>();

  /** Under the lock, since even reading an EMF object can change it. */
  public synchronized House copyOf(Subject subject) throws InputException {
    if (!houses.containsKey(subject)) {
      House house = subject.source().read();
      fingerprints.add(Fingerprint.of(house));
      keep(houses, subject, house, HOUSES_KEPT);
    }
    return EcoreUtil.copy(Objects.requireNonNull(houses.get(subject)));
  }

  /** Of every house that has been read. */
  public synchronized List<String> fingerprints() {
    return List.copyOf(fingerprints);
  }

  synchronized Motion record(Shock shock, Path folder) throws InputException {
    List<?> key =
        Arrays.asList(
            folder,
            shock.getMotion(),
            shock.getX(),
            shock.getY(),
            shock.getZ(),
            shock.getUnit(),
            shock.getDt());
    if (!records.containsKey(key)) {
      Motion read = new Shocks(KigumiFactory.eINSTANCE.createHouse(), folder).read(shock);
      keep(records, key, read, RECORDS_KEPT);
    }
    return Objects.requireNonNull(records.get(key));
  }

  private static <K, V> void keep(LinkedHashMap<K, V> kept, K key, V value, int most) {
    kept.put(key, value);
    if (kept.size() > most) {
      kept.pollFirstEntry();
    }
  }
}

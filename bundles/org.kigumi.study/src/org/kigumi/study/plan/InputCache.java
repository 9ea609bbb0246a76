package org.kigumi.study.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Shock;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.motion.Motion;
import org.kigumi.study.run.MotionSamples;

/** Reads houses and records for a study, and keeps the last few of each. */
public final class InputCache {
  private static final int HOUSES_KEPT = 4;
  private static final int RECORDS_KEPT = 16;

  private final LinkedHashMap<StudyHouse, House> houses = new LinkedHashMap<>(16, 0.75f, true);
  private final LinkedHashMap<List<?>, Motion> records = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<StudyHouse, String> fingerprints = new HashMap<>();
  private final Map<List<?>, String> recordDigests = new HashMap<>();

  /** Under the lock, since even reading an EMF object can change it. */
  public synchronized House copyOf(StudyHouse subject) throws InputException {
    if (!houses.containsKey(subject)) {
      House house = subject.source().read();
      requireSame(fingerprints, subject, HouseFingerprint.of(house), subject.name());
      keep(houses, subject, house, HOUSES_KEPT);
    }
    return EcoreUtil.copy(Objects.requireNonNull(houses.get(subject)));
  }

  /** Of every house that has been read. */
  public synchronized List<String> fingerprints() {
    return fingerprints.values().stream().distinct().sorted().toList();
  }

  synchronized Motion record(Shock shock, ShockLoader reader) throws InputException {
    List<?> key = reader.source(shock);
    if (!records.containsKey(key)) {
      Motion read = reader.read(shock);
      requireSame(
          recordDigests, key, MotionSamples.of(read).digest(), MotionSequence.nameOf(shock));
      keep(records, key, read, RECORDS_KEPT);
    }
    return Objects.requireNonNull(records.get(key));
  }

  /** One name must not stand for two versions of a file within a study. */
  private static <K> void requireSame(Map<K, String> first, K key, String digest, String name)
      throws InputException {
    if (!first.computeIfAbsent(key, any -> digest).equals(digest)) {
      throw Messages.of(InputCache.class).refusal("file.changed", name);
    }
  }

  private static <K, V> void keep(LinkedHashMap<K, V> kept, K key, V value, int most) {
    kept.put(key, value);
    if (kept.size() > most) {
      kept.pollFirstEntry();
    }
  }
}

package org.kigumi.cad.step;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.kigumi.io.Messages;

/**
 * A file held as its bytes and an index. An entity is parsed when it is asked for, so furniture and
 * pipes cost almost nothing.
 */
public final class StepFile {
  private static final Messages TEXT = Messages.of(StepFile.class);

  /** Of an entry of the index, those that hold the place in the file. */
  private static final int PLACE_BITS = 28;

  public static final int LARGEST_MEGABYTES = 250;

  /** Twice what a real file of that size has. */
  private static final int MOST_ENTITIES = 10_000_000;

  private static final int MOST_TYPES = 5000;

  /** In bytes: how much may be parsed again and again, besides five times the whole file. */
  private static final long REREADING = 100_000_000;

  private final byte[] bytes;
  private final Map<String, LongStream.Builder> found = new HashMap<>();
  private final Map<String, long[]> byType = new HashMap<>();
  private final long[] index;
  private final Charset charset;
  private int schemaAt;
  private long parsed;

  /** Throws a fatal {@link StepFault} unless the file is whole. */
  public StepFile(byte[] bytes) {
    this.bytes = bytes;
    StepText.Sample sample = new StepText.Sample();
    index = scan(sample);
    charset = sample.charset();
    found.forEach((type, ids) -> byType.put(type, ids.build().toArray()));
    found.clear();
    for (int i = 1; i < index.length; i++) {
      if (index[i] >> PLACE_BITS == index[i - 1] >> PLACE_BITS) {
        throw cursorAt(index[i]).fault("twice", index[i] >> PLACE_BITS);
      }
    }
  }

  /** Such as IFC4; empty if the header names none. */
  public String schema() {
    StepEntity header =
        new StepEntity(
            this,
            0,
            "",
            schemaAt == 0 ? List.of() : new StepTokenizer(bytes, schemaAt).list(charset));
    return header.list(0).stream()
        .map(String::valueOf)
        .findFirst()
        .orElse("")
        .strip()
        .toUpperCase(Locale.ROOT);
  }

  public boolean has(long id) {
    return placeOf(id) >= 0;
  }

  public StepEntity get(long id) {
    int place = placeOf(id);
    if (place < 0) {
      throw StepFault.local(TEXT.get("entity.missing", id));
    }
    StepTokenizer cursor = cursorAt(index[place]);
    String type = cursor.name();
    // An instance of several types at once has no name; IFC has none.
    StepEntity entity =
        new StepEntity(this, id, type, type.isEmpty() ? List.of() : cursor.list(charset));
    parsed += cursor.place() - cursorAt(index[place]).place();
    if (parsed > REREADING + 5L * bytes.length) {
      throw cursor.fault("repeated", id);
    }
    return entity;
  }

  /** Those of the types that match a pattern, by their ids. */
  public Stream<StepEntity> all(String types) {
    return ids(types).mapToObj(this::get);
  }

  public LongStream ids(String types) {
    Pattern pattern = Pattern.compile(types);
    return byType.entrySet().stream()
        .filter(entry -> pattern.matcher(entry.getKey()).matches())
        .flatMapToLong(entry -> Arrays.stream(entry.getValue()))
        .sorted();
  }

  /** In the index, or -1. */
  private int placeOf(long id) {
    int place = -Arrays.binarySearch(index, id << PLACE_BITS) - 1;
    return place < index.length && index[place] >> PLACE_BITS == id ? place : -1;
  }

  private StepTokenizer cursorAt(long entry) {
    return new StepTokenizer(bytes, (int) (entry & (1 << PLACE_BITS) - 1));
  }

  private long[] scan(StepText.Sample sample) {
    LongStream.Builder entries = LongStream.builder();
    StepTokenizer cursor = new StepTokenizer(bytes, 0);
    for (int count = 0; count < MOST_ENTITIES && found.size() < MOST_TYPES; count++) {
      if (cursor.peek() == '#') {
        long id = cursor.id();
        cursor.expect('=');
        entries.add(id << PLACE_BITS | cursor.place());
        found.computeIfAbsent(cursor.name(), type -> LongStream.builder()).add(id);
        cursor.skipStatement(sample);
      } else {
        String keyword = cursor.name();
        if (keyword.equals("END-ISO-10303-21")) {
          return entries.build().sorted().toArray();
        }
        schemaAt = keyword.equals("FILE_SCHEMA") ? cursor.place() : schemaAt;
        // The header holds the file's own path, which is often in another charset than its data.
        cursor.skipStatement(new StepText.Sample());
      }
    }
    throw cursor.fault("tooMany", "");
  }
}

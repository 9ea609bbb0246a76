package org.kigumi.study.run;

import com.google.gson.JsonElement;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.FileFault;
import org.kigumi.io.Messages;
import org.kigumi.result.Json;
import org.kigumi.study.result.StudyFolder;

/**
 * The runs that have ended, by their keys. Each is a line of a file and is on the disk before it is
 * used, so a study that is killed loses only the runs that were under way.
 */
public final class TrialJournal implements AutoCloseable {

  private static final Messages TEXT = Messages.of(TrialJournal.class);
  private static final String HEADER = "kigumi-journal 1";
  private static final int CHECK_DIGITS = 8;

  /**
   * @param build the {@link CodeDigest} of the program that made the run
   * @param answer read only by that program, since another may give it other fields
   */
  private record Line(String key, String build, JsonElement answer) {}

  private final Optional<FileChannel> channel;
  private final String build;
  private final Map<String, Trial.Answer> answers = new HashMap<>();
  private final Map<List<String>, List<String>> sharedWarnings = new HashMap<>();
  private final Set<String> earlier = new HashSet<>();
  private int reused;

  private TrialJournal(Optional<FileChannel> channel, String build) {
    this.channel = channel;
    this.build = build;
  }

  /** One that lasts as long as the study. */
  public static TrialJournal inMemory() {
    return new TrialJournal(Optional.empty(), "");
  }

  /**
   * @param build names the code that makes runs now. Those of any other are not used
   * @param fresh forgets the runs that it holds
   */
  public static TrialJournal open(Path folder, String build, boolean fresh) throws InputException {
    Path file = folder.resolve(StudyFolder.JOURNAL);
    try {
      Files.createDirectories(folder);
      TrialJournal journal =
          new TrialJournal(
              Optional.of(
                  FileChannel.open(
                      file,
                      StandardOpenOption.CREATE,
                      StandardOpenOption.READ,
                      StandardOpenOption.WRITE)),
              build);
      try {
        journal.begin(fresh);
      } catch (IOException | InputException failure) {
        journal.close();
        throw failure;
      }
      return journal;
    } catch (IOException failure) {
      throw FileFault.cannotWrite(file, failure);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  synchronized Optional<Trial.Answer> find(String key) {
    reused += earlier.remove(key) ? 1 : 0;
    return Optional.ofNullable(answers.get(key));
  }

  /** A failure is not written, so that the run is tried again next time. */
  synchronized void add(String key, Trial.Answer answer) throws IOException {
    if (!answers.containsKey(key)) {
      if (answer.outcome().response() != null) {
        String json = Json.gson().toJson(new Line(key, build, Json.gson().toJsonTree(answer)));
        append(checkOf(json) + " " + json + "\n");
      }
      keep(key, answer);
    }
  }

  /** How many runs of an earlier attempt have been used. */
  public synchronized int reused() {
    return reused;
  }

  @Override
  public void close() throws IOException {
    if (channel.isPresent()) {
      channel.get().close();
    }
  }

  private void begin(boolean fresh) throws IOException, InputException {
    FileChannel file = channel.orElseThrow();
    try {
      if (file.tryLock() == null) {
        throw TEXT.refusal("journal.busy");
      }
    } catch (OverlappingFileLockException heldHere) {
      throw TEXT.refusal("journal.busy");
    }
    // Read through the same channel: closing any other would release the lock.
    BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Channels.newInputStream(file), StandardCharsets.UTF_8));
    String first = Objects.requireNonNullElse(reader.readLine(), "");
    if (!first.equals(HEADER) && !(HEADER.startsWith(first) && file.size() == first.length())) {
      throw TEXT.refusal("journal.foreign");
    }
    if (fresh || !first.equals(HEADER)) {
      file.truncate(0);
      append(HEADER + "\n");
      return;
    }
    reader.lines().forEach(this::recall);
    ByteBuffer last = ByteBuffer.allocate(1);
    file.read(last, file.size() - 1);
    if (last.get(0) != '\n') {
      append("\n");
    }
  }

  /** A line that was cut off or damaged fails its check, and its run is made again. */
  private void recall(String text) {
    String json = text.substring(Math.min(text.length(), CHECK_DIGITS + 1));
    if (!json.isEmpty() && text.startsWith(checkOf(json))) {
      Line line = Json.gson().fromJson(json, Line.class);
      if (line.build().equals(build)) {
        keep(line.key(), Json.gson().fromJson(line.answer(), Trial.Answer.class));
        earlier.add(line.key());
      }
    }
  }

  private void keep(String key, Trial.Answer answer) {
    answers.put(
        key,
        new Trial.Answer(
            answer.outcome(), sharedWarnings.computeIfAbsent(answer.warnings(), same -> same)));
  }

  private void append(String text) throws IOException {
    if (channel.isPresent()) {
      ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
      while (bytes.hasRemaining()) {
        channel.get().write(bytes, channel.get().size());
      }
      channel.get().force(false);
    }
  }

  private static String checkOf(String json) {
    CRC32 check = new CRC32();
    check.update(json.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) check.getValue());
  }
}

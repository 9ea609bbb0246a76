package org.kigumi.motion.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Component;
import org.kigumi.motion.Motion;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.TextFile;

/** Opens ground-motion records. */
public final class Records {
  private static final Messages TEXT = Messages.of(Records.class);

  private Records() {}

  /**
   * Every component of the record that a file belongs to. Unnamed components go to X, Y and Z in
   * turn.
   */
  public static Motion all(Path file, RecordHints hints) throws InputException {
    String text = TextFile.read(file);
    List<Trace> traces = new ArrayList<>(traces(file, text, hints));
    if (traces.size() == 1) {
      Optional<String> recording = PeerFormat.of(text).map(PeerFormat::recording);
      for (Path sister :
          recording.isPresent() ? Sisters.byPeerName(file) : Sisters.byCompass(file)) {
        String sisterText = TextFile.read(sister);
        if (PeerFormat.of(sisterText).map(PeerFormat::recording).equals(recording)) {
          traces.addAll(traces(sister, sisterText, hints));
        }
      }
      // Whichever of the files was named, the record is the same.
      traces.sort(Comparator.comparing(trace -> trace.component().name()));
    }
    return new Motion(assign(file, traces));
  }

  /**
   * A file's only component, whatever its direction; or of several, the one that belongs to the
   * axis.
   */
  public static Component one(Path file, Axis axis, RecordHints hints) throws InputException {
    List<Trace> traces = traces(file, TextFile.read(file), hints);
    if (traces.size() == 1) {
      return traces.getFirst().component();
    }
    return Optional.ofNullable(assign(file, traces).get(axis))
        .orElseThrow(() -> TEXT.refusal("axis.absent", axis).in(file));
  }

  private static List<Trace> traces(Path file, String text, RecordHints hints)
      throws InputException {
    String name = file.getFileName().toString();
    try {
      Optional<PeerFormat> peer = PeerFormat.of(text);
      return peer.isPresent()
          ? List.of(peer.get().read(name, hints))
          : ColumnFormat.read(text, name, hints);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  private static Map<Axis, Component> assign(Path file, List<Trace> traces) throws InputException {
    Map<Axis, Component> components = new EnumMap<>(Axis.class);
    for (Trace trace :
        traces.stream().sorted(Comparator.comparing(each -> each.axis().isEmpty())).toList()) {
      Axis axis =
          trace
              .axis()
              .orElseGet(
                  () ->
                      Arrays.stream(Axis.values())
                          .filter(each -> !components.containsKey(each))
                          .findFirst()
                          .orElse(Axis.Z));
      Component rival = components.put(axis, trace.component());
      if (rival != null) {
        throw TEXT.refusal("axis.twice", rival.name(), trace.component().name(), axis).in(file);
      }
    }
    return components;
  }
}

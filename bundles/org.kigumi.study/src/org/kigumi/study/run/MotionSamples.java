package org.kigumi.study.run;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.List;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;

/**
 * A motion as bare samples, so that a worker needs none of the user's files.
 *
 * @param from the start of its window, in s
 */
public record MotionSamples(List<Track> tracks, double from, double to) implements Serializable {
  /** One component, in m/s². */
  public record Track(Axis axis, double step, double[] samples) implements Serializable {}

  public static MotionSamples of(Motion motion) {
    return new MotionSamples(
        motion.components().entrySet().stream()
            .map(
                each -> new Track(each.getKey(), each.getValue().step(), each.getValue().samples()))
            .toList(),
        motion.start(),
        motion.end());
  }

  Motion motion() throws InputException {
    return new Motion(
            tracks.stream()
                .collect(
                    Collectors.toMap(
                        Track::axis,
                        track -> new MotionComponent("", track.step(), track.samples()))))
        .window(from, to);
  }

  public String digest() {
    MessageDigest digest = ContentDigest.sha256();
    addTo(digest);
    return ContentDigest.brief(digest);
  }

  void addTo(MessageDigest digest) {
    digest.update(bytes(from, to, tracks.size()));
    for (Track track : tracks) {
      digest.update(bytes(track.axis().ordinal(), track.step(), track.samples().length));
      digest.update(bytes(track.samples()));
    }
  }

  private static byte[] bytes(double... values) {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * values.length);
    buffer.asDoubleBuffer().put(values);
    return buffer.array();
  }
}

package org.kigumi.motion.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;

/**
 * The corrected records (V2) of California's strong-motion programme. Each channel has a header,
 * and then blocks of acceleration, velocity and displacement, of which the first is read.
 */
record CsmipFormat(RecordText text) implements RecordFormat {
  private static final Messages TEXT = Messages.of(CsmipFormat.class);
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?i)^(\\d{1,9}) points of accel data equally spaced at +(\\d{0,3}\\.\\d{1,9}) sec\\W+(?:in|units:) +([a-z/2]+)");
  private static final Pattern CHANNEL = Pattern.compile("(?i)\\bchan(?:nel)? *\\d+: *(\\w+)");
  private static final Pattern FIELDS = Pattern.compile("(?i)\\(\\d+[fe](\\d\\d?)\\.\\d+\\)");
  private static final int USUAL_WIDTH = 10;

  static Optional<CsmipFormat> of(RecordText text) {
    return text.find(BLOCK).stream().mapToObj(line -> new CsmipFormat(text)).findFirst();
  }

  @Override
  public Content read(String fileName) throws InputException {
    List<RawComponent> traces = new ArrayList<>();
    String direction = "";
    for (int line = 0; line < text.lines().size(); line++) {
      if (RecordCells.holdsOnlyNumbers(text.lines().get(line))) {
        continue;
      }
      Matcher channel = CHANNEL.matcher(text.plain(line));
      Matcher block = BLOCK.matcher(text.plain(line));
      if (channel.find()) {
        direction = channel.group(1);
      } else if (block.find()) {
        traces.add(
            new RawComponent(
                direction.isEmpty() ? fileName : fileName + ", " + direction,
                ComponentDirection.named(direction),
                StatedFormat.inFull(
                    RecordUnit.given(block.group(3)),
                    Optional.of(MotionQuantity.ACCELERATION),
                    OptionalDouble.of(Double.parseDouble(block.group(2)))),
                values(line, Integer.parseInt(block.group(1))),
                List.of()));
        direction = "";
      }
    }
    if (traces.size() > Axis.values().length) {
      throw TEXT.refusal("csmip.channels", traces.size());
    }
    return new Content("CSMIP V2", traces);
  }

  @Override
  public String identity() {
    return "";
  }

  @Override
  public String sisterNames(String fileName) {
    return CompanionFiles.NONE;
  }

  private double[] values(int heading, int count) throws InputException {
    int end = heading + 1;
    while (end < text.lines().size() && !text.plain(end).matches("(?i).*points of.*|/&.*")) {
      end++;
    }
    Matcher fields = FIELDS.matcher(text.plain(heading));
    RecordCells splitter =
        new RecordCells(
            ' ',
            false,
            OptionalInt.of(fields.find() ? Integer.parseInt(fields.group(1)) : USUAL_WIDTH));
    double[] values =
        NumberRows.read(new RecordText(text.lines().subList(0, end), false), splitter, heading + 1)
            .series();
    if (!PeerFormat.isPadded(values, count)) {
      throw TEXT.refusal("record.count", heading + 1, count, values.length);
    }
    return Arrays.copyOf(values, count);
  }
}

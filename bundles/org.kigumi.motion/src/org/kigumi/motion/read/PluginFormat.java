package org.kigumi.motion.read;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.spi.RecordReader;
import org.kigumi.registry.PluginContribution;
import org.kigumi.registry.RecognisedFile;

/** A file that a plug-in's reader has recognised. It holds a whole record, and has no sisters. */
record PluginFormat(PluginContribution contribution, RecordReader reader, byte[] bytes)
    implements RecordFormat {
  private static final Messages TEXT = Messages.of(PluginFormat.class);
  private static final String POINT = "org.kigumi.motion.recordFormats";

  static Optional<RecordFormat> of(Path file) throws InputException {
    return RecognisedFile.of(file, POINT, RecordReader.class, RecordReader::recognises)
        .map(found -> new PluginFormat(found.contribution(), found.reader(), found.bytes()));
  }

  @Override
  public Content read(String fileName) throws InputException {
    List<RawComponent> traces =
        contribution.read(
            () -> reader.read(bytes).stream().map(channel -> traceOf(channel, fileName)).toList());
    if (traces.isEmpty()) {
      throw TEXT.refusal("record.short");
    }
    return new Content(TEXT.get("format.plugin", identity()), traces);
  }

  @Override
  public String identity() {
    return contribution.plugin().name();
  }

  @Override
  public String sisterNames(String fileName) {
    return Pattern.quote(fileName);
  }

  private RawComponent traceOf(RecordReader.Channel channel, String fileName) {
    if (!(channel.step() > 0 && Arrays.stream(channel.acceleration()).allMatch(Double::isFinite))) {
      throw contribution.fault(TEXT.get("plugin.values"));
    }
    Optional<Axis> axis =
        switch (channel.direction()) {
          case NORTH -> Optional.of(Axis.X);
          case EAST -> Optional.of(Axis.Y);
          case UP -> Optional.of(Axis.Z);
          case UNKNOWN -> Optional.empty();
        };
    return new RawComponent(
        fileName + axis.map(each -> " " + each).orElse(""),
        ComponentDirection.along(axis),
        StatedFormat.inFull(
            Optional.of(RecordUnit.M_S2), Optional.empty(), OptionalDouble.of(channel.step())),
        channel.acceleration().clone(),
        List.of());
  }
}

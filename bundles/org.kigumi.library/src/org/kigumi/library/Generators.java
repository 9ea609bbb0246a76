package org.kigumi.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.edit.form.Words;
import org.kigumi.motion.Axis;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.motion.generate.CodeWave;
import org.kigumi.motion.generate.Envelope;
import org.kigumi.motion.generate.SimpleWave;
import org.kigumi.report.motion.Portrait;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.ui.motion.CodeFields;
import org.kigumi.ui.motion.MotionDialog;
import org.kigumi.ui.motion.MotionPane;

/** The dialogs that make artificial motions. */
final class Generators {
  private static final Messages TEXT = Messages.of(Generators.class);

  private final Words peak = new Words(TEXT.get("peak"), "gal", "100");
  private final Words period = new Words(TEXT.get("period"), "s", "1");
  private final Words seed = new Words(TEXT.get("seed"), "", String.valueOf(CodeWave.USUAL_SEED));
  private final Pick along = Workpiece.pick("along", "X", "Y", "Z");

  /**
   * @param records those whose phase may be taken
   */
  Workpiece code(List<Shelved> records) {
    CodeFields code = new CodeFields();
    List<Field.Choice> phases = new ArrayList<>();
    for (Envelope envelope : Envelope.values()) {
      phases.add(new Field.Choice(envelope.name(), TEXT.get("phase.random", envelope.duration())));
    }
    Map<String, Shelved> byKey = new HashMap<>();
    for (Shelved record : records) {
      record
          .file()
          .ifPresent(
              file -> {
                byKey.put(file.toString(), record);
                phases.add(new Field.Choice(file.toString(), record.name()));
              });
    }
    Pick phase = new Pick(TEXT.get("phase"), phases, Envelope.SHORT.name());
    return piece(
        "code",
        Stream.concat(code.fields().stream(), Stream.of(phase, seed)).toList(),
        () -> {
          CodeSpectrum target = code.spectrum();
          Optional<Shelved> record = Optional.ofNullable(byKey.get(phase.key()));
          if (record.isPresent()) {
            return () -> Portrait.ofPhase(target, record.get().load());
          }
          Envelope envelope = Envelope.valueOf(phase.key());
          long number = seed();
          return () -> Portrait.ofRandomPhase(target, number, envelope);
        });
  }

  Workpiece sine() {
    Words cycles = new Words(TEXT.get("cycles"), "", "10");
    Words ramp = new Words(TEXT.get("ramp"), "", "0");
    return piece(
        "sine",
        List.of(peak, along, period, cycles, ramp),
        () -> made(Portrait.ofSine(wave(), period.number(), cycles.number(), ramp.number())));
  }

  Workpiece pulse() {
    Pick shape =
        new Pick(
            TEXT.get("shape"),
            Arrays.stream(SimpleWave.Pulse.values())
                .map(each -> new Field.Choice(each.name(), Portrait.titleOf(each)))
                .toList(),
            SimpleWave.Pulse.SINE.name());
    return piece(
        "pulse",
        List.of(shape, peak, along, period),
        () ->
            made(Portrait.ofPulse(wave(), SimpleWave.Pulse.valueOf(shape.key()), period.number())));
  }

  Workpiece noise() {
    Words duration = new Words(TEXT.get("duration"), "s", "60");
    return piece(
        "noise",
        List.of(peak, along, duration, seed),
        () -> made(Portrait.ofNoise(wave(), duration.number(), seed())));
  }

  private SimpleWave wave() throws InputException {
    return new SimpleWave(Axis.valueOf(along.key()), peak.number());
  }

  private long seed() throws InputException {
    return Math.round(seed.number());
  }

  private static MotionPane.Source made(Portrait portrait) {
    return () -> portrait;
  }

  private static Workpiece piece(
      String kind, List<? extends Field> fields, MotionDialog.Reading reading) {
    return Workpiece.of(
        TEXT.get(kind),
        TEXT.get(kind + ".name"),
        fields,
        TEXT.get(kind + ".hint"),
        MotionPane.Use.PREVIEW,
        reading);
  }
}

package org.kigumi.motion.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.motion.generate.CodeWave;
import org.kigumi.motion.generate.JenningsEnvelope;
import org.kigumi.motion.generate.SimpleWave;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.ui.motion.CodeFields;
import org.kigumi.ui.motion.MotionDialog;
import org.kigumi.ui.motion.MotionPane;

/** The dialogs that make artificial motions. */
final class GeneratorDialogs {
  private static final Messages TEXT = Messages.of(GeneratorDialogs.class);

  private final TextField peak = new TextField(TEXT.get("peak"), "gal", "100");
  private final TextField period = new TextField(TEXT.get("period"), "s", "1");
  private final TextField seed =
      new TextField(TEXT.get("seed"), "", String.valueOf(CodeWave.USUAL_SEED));
  private final ChoiceField along = MotionForm.pick("along", "X", "Y", "Z");

  /**
   * @param records those whose phase may be taken
   */
  MotionForm code(List<LibraryMotion> records) {
    CodeFields code = new CodeFields();
    List<FormField.Choice> phases = new ArrayList<>();
    for (JenningsEnvelope envelope : JenningsEnvelope.values()) {
      phases.add(
          new FormField.Choice(envelope.name(), TEXT.get("phase.random", envelope.duration())));
    }
    Map<String, LibraryMotion> byKey = new HashMap<>();
    for (LibraryMotion record : records) {
      record
          .file()
          .ifPresent(
              file -> {
                byKey.put(file.toString(), record);
                phases.add(new FormField.Choice(file.toString(), record.name()));
              });
    }
    ChoiceField phase = new ChoiceField(TEXT.get("phase"), phases, JenningsEnvelope.SHORT.name());
    return piece(
        "code",
        Stream.concat(code.fields().stream(), Stream.of(phase, seed)).toList(),
        () -> {
          CodeSpectrum target = code.spectrum();
          Optional<LibraryMotion> record = Optional.ofNullable(byKey.get(phase.key()));
          if (record.isPresent()) {
            return () -> MotionReport.ofPhase(target, record.get().load());
          }
          JenningsEnvelope envelope = JenningsEnvelope.valueOf(phase.key());
          long number = seed();
          return () -> MotionReport.ofRandomPhase(target, number, envelope);
        });
  }

  MotionForm sine() {
    TextField cycles = new TextField(TEXT.get("cycles"), "", "10");
    TextField ramp = new TextField(TEXT.get("ramp"), "", "0");
    return piece(
        "sine",
        List.of(peak, along, period, cycles, ramp),
        () -> made(MotionReport.ofSine(wave(), period.number(), cycles.number(), ramp.number())));
  }

  MotionForm pulse() {
    ChoiceField shape =
        new ChoiceField(
            TEXT.get("shape"),
            Arrays.stream(SimpleWave.Pulse.values())
                .map(each -> new FormField.Choice(each.name(), MotionReport.titleOf(each)))
                .toList(),
            SimpleWave.Pulse.SINE.name());
    return piece(
        "pulse",
        List.of(shape, peak, along, period),
        () ->
            made(
                MotionReport.ofPulse(
                    wave(), SimpleWave.Pulse.valueOf(shape.key()), period.number())));
  }

  MotionForm noise() {
    TextField duration = new TextField(TEXT.get("duration"), "s", "60");
    return piece(
        "noise",
        List.of(peak, along, duration, seed),
        () -> made(MotionReport.ofNoise(wave(), duration.number(), seed())));
  }

  private SimpleWave wave() throws InputException {
    return new SimpleWave(Axis.valueOf(along.key()), peak.number());
  }

  private long seed() throws InputException {
    return Math.round(seed.number());
  }

  private static MotionPane.Source made(MotionReport report) {
    return () -> report;
  }

  private static MotionForm piece(
      String kind, List<? extends FormField> fields, MotionDialog.Reading reading) {
    return MotionForm.of(
        TEXT.get(kind),
        TEXT.get(kind + ".name"),
        fields,
        TEXT.get(kind + ".hint"),
        MotionPane.Use.PREVIEW,
        reading);
  }
}

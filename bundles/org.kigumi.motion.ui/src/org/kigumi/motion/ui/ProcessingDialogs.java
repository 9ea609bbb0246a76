package org.kigumi.motion.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.TextField;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.motion.process.ProcessingSteps;
import org.kigumi.motion.report.MotionReport;
import org.kigumi.ui.motion.MotionPane;

/** The dialogs that make a new motion from one of the library. */
record ProcessingDialogs(String name, MotionReport source) {
  private static final Messages TEXT = Messages.of(ProcessingDialogs.class);

  MotionForm process() {
    ChoiceField correction = MotionForm.pick("correction", "none", "baseline", "highPass");
    TextField shift = new TextField(TEXT.get("shift"), "s", "");
    TextField highPass =
        new TextField(TEXT.get("highPass"), "Hz", Numbers.brief(GroundPath.HIGH_PASS));
    TextField lowPass = new TextField(TEXT.get("lowPass"), "Hz", "");
    TextField rotate = new TextField(TEXT.get("rotate"), "°", "");
    TextField resample = new TextField(TEXT.get("resample"), "s", "");
    ChoiceField part = MotionForm.pick("part", "whole", "strong");
    TextField window = new TextField(TEXT.get("window"), "s", "");
    TextField scale = new TextField(TEXT.get("scale"), "", "");
    TextField velocity = new TextField(TEXT.get("velocity"), "cm/s", "");
    return MotionForm.of(
        TEXT.get("process.title", name),
        TEXT.get("process.name", name),
        List.of(
            correction, shift, highPass, lowPass, rotate, resample, part, window, scale, velocity),
        TEXT.get("process.hint"),
        MotionPane.Use.PREVIEW,
        () -> {
          boolean baseline = correction.key().equals("baseline");
          boolean strong = part.key().equals("strong");
          if (strong && !window.words().isEmpty()) {
            throw TEXT.refusal("either.window");
          }
          if (!baseline && !shift.words().isEmpty()) {
            throw TEXT.refusal("shift.idle");
          }
          ProcessingSteps recipe =
              new ProcessingSteps(
                  Map.of(
                      ProcessingSteps.Step.BASELINE,
                          baseline && shift.words().isEmpty()
                              ? ProcessingSteps.AUTOMATIC
                              : shift.words(),
                      ProcessingSteps.Step.HIGH_PASS,
                          correction.key().equals("highPass")
                              ? String.valueOf(highPass.number())
                              : "",
                      ProcessingSteps.Step.LOW_PASS, lowPass.words(),
                      ProcessingSteps.Step.ROTATE, rotate.words(),
                      ProcessingSteps.Step.RESAMPLE, resample.words(),
                      ProcessingSteps.Step.WINDOW, strong ? ProcessingSteps.STRONG : window.words(),
                      ProcessingSteps.Step.SCALE, scale.words(),
                      ProcessingSteps.Step.PEAK_VELOCITY, velocity.words()));
          return () -> source.prepared(recipe);
        });
  }

  MotionForm site() {
    TextField log = TextField.file(TEXT.get("log"));
    ChoiceField method = MotionForm.pick("method", "equivalent", "linear");
    return MotionForm.of(
        TEXT.get("site.title", name),
        TEXT.get("site.name", name),
        List.of(log, method),
        TEXT.get("site.hint"),
        MotionPane.Use.SITE,
        () -> {
          if (log.words().isEmpty()) {
            throw TEXT.refusal("log.choose");
          }
          Path file = Path.of(log.words());
          boolean linear = method.key().equals("linear");
          return () -> source.throughSoil(file, linear);
        });
  }
}

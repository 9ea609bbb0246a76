package org.kigumi.result.ui;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.result.ui.view.Viewport;
import org.kigumi.ui.Icons;
import org.kigumi.ui.PlainLabels;

/** Plays, scrubs, slows down and magnifies. */
final class PlayBar {
  private static final Messages TEXT = Messages.of(PlayBar.class);
  private static final List<Double> SPEEDS = List.of(2.0, 1.0, 0.5, 0.25, 0.1);
  private static final List<Double> MAGNIFICATIONS = List.of(1.0, 2.0, 5.0, 10.0, 20.0, 50.0);

  /** Steps of the slider in a second. */
  private static final int STEPS = 100;

  private final PlaybackClock clock;
  private final Composite root;
  private final Button play;
  private final Scale slider;
  private final Label time;

  PlayBar(Composite parent, PlaybackClock clock, Viewport viewport) {
    this.clock = clock;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(7).margins(6, 3).applyTo(root);
    play = new Button(root, SWT.PUSH);
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(play);
    play.addListener(SWT.Selection, event -> clock.toggle());
    slider = new Scale(root, SWT.HORIZONTAL);
    slider.setIncrement(2);
    slider.setPageIncrement(STEPS);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    slider.addListener(SWT.Selection, event -> clock.seek((double) slider.getSelection() / STEPS));
    time = new Label(root, SWT.RIGHT);
    time.setText(TEXT.get("clock", "000.00", "000.0"));
    GridDataFactory.swtDefaults().hint(time.computeSize(SWT.DEFAULT, SWT.DEFAULT)).applyTo(time);
    factors("speed", SPEEDS, clock::setSpeed);
    factors(
        "magnify", MAGNIFICATIONS, factor -> viewport.setLook(viewport.look().magnified(factor)));
    clock.onChange(this::update);
    update();
  }

  Control control() {
    return root;
  }

  void update() {
    String action = clock.isPlaying() ? "pause" : "play";
    if (!action.equals(play.getData())) {
      play.setData(action);
      play.setText(TEXT.get(action));
      play.setImage(Icons.image(action));
    }
    slider.setMaximum(Math.max(1, (int) Math.ceil(clock.end() * STEPS)));
    slider.setSelection((int) Math.round(clock.time() * STEPS));
    time.setText(TEXT.get("clock", Numbers.fixed(clock.time(), 2), Numbers.fixed(clock.end(), 1)));
  }

  private void factors(String name, List<Double> factors, DoubleConsumer choose) {
    GridDataFactory.swtDefaults().indent(8, 0).applyTo(PlainLabels.plain(root, TEXT.get(name)));
    Combo combo = new Combo(root, SWT.READ_ONLY);
    combo.setData("field", TEXT.get(name));
    factors.forEach(factor -> combo.add("× " + Numbers.brief(factor)));
    combo.select(factors.indexOf(1.0));
    GridDataFactory.swtDefaults().hint(85, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection, event -> choose.accept(factors.get(Math.max(0, combo.getSelectionIndex()))));
  }
}

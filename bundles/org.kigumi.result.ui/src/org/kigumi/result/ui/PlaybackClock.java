package org.kigumi.result.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.eclipse.swt.widgets.Display;

/** The time at which results are shown, which moves on while they play. */
public final class PlaybackClock {
  /** In ms. A slow picture skips frames, and keeps time. */
  private static final int TICK = 10;

  private final Display display = Display.getCurrent();
  private final DoubleSupplier end;
  private final BooleanSupplier growing;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Runnable tick = this::tick;
  private double time;
  private double speed = 1;
  private boolean playing;
  private long lastTick;

  /**
   * @param growing whether the end may yet move on, in which case it waits there
   */
  PlaybackClock(DoubleSupplier end, BooleanSupplier growing) {
    this.end = end;
    this.growing = growing;
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public double time() {
    return time;
  }

  public double end() {
    return end.getAsDouble();
  }

  public double speed() {
    return speed;
  }

  public boolean isPlaying() {
    return playing;
  }

  void setSpeed(double factor) {
    speed = factor;
  }

  /** From the start again, if it is at the end. */
  public void play() {
    playing = true;
    lastTick = System.nanoTime();
    display.timerExec(TICK, tick);
    set(time >= end() && !growing.getAsBoolean() ? 0 : time);
  }

  public void pause() {
    seek(time);
  }

  void toggle() {
    if (playing) {
      pause();
    } else {
      play();
    }
  }

  /** Stops there. */
  public void seek(double to) {
    stop();
    set(to);
  }

  /** Without a word to its listeners, which may be gone. */
  void stop() {
    playing = false;
    display.timerExec(-1, tick);
  }

  private void tick() {
    long now = System.nanoTime();
    double next = time + speed * (now - lastTick) / 1e9;
    lastTick = now;
    playing = next < end() || growing.getAsBoolean();
    set(next);
    // By way of the queue of other threads' messages, which SWT reads only when no timer or paint
    // is due.
    display.asyncExec(
        () -> {
          if (playing) {
            display.timerExec(TICK, tick);
          }
        });
  }

  private void set(double to) {
    time = Math.clamp(to, 0, end());
    listeners.forEach(Runnable::run);
  }
}

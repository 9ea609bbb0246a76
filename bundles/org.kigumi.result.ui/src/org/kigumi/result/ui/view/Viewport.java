package org.kigumi.result.ui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiFactory;
import org.kigumi.scene.Scene;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneSolid;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.Viewpoint;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;

/** The 3D picture of a subject, with its camera and its look. */
public final class Viewport {
  private static final Messages TEXT = Messages.of(Viewport.class);

  private static final double OUTGROWN = 1.1;

  private final ViewportContent subject;
  private final Composite root;
  private final Composite holder;
  private final Label notice;
  private final List<Runnable> listeners = new ArrayList<>();
  private Optional<RenderSurface> surface = Optional.empty();
  private boolean plainWanted = Boolean.getBoolean("kigumi.plain");
  private SceneStyle look = SceneStyle.PLAIN;
  private Optional<List<SceneFrame>> stills = Optional.empty();
  private Viewpoint.Standard standard = Viewpoint.Standard.CORNER;

  /** Empty until it is next needed. */
  private Optional<Viewpoint> camera = Optional.empty();

  /** Until the user moves it, the camera keeps the subject in view. */
  private boolean moved;

  public Viewport(Composite parent, ViewportContent subject) {
    this.subject = subject;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    holder = new Composite(root, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    notice = PlainLabels.wrapping(root, "");
    notice.setForeground(Colours.of(Colours.WARNING));
    // A context needs a window that is on the screen.
    holder.addListener(
        SWT.Paint,
        event ->
            event.display.asyncExec(
                () -> {
                  if (surface.isEmpty() && !holder.isDisposed()) {
                    makeSurface();
                  }
                }));
    holder.addListener(SWT.Resize, event -> reframe());
  }

  public Control control() {
    return root;
  }

  public SceneStyle look() {
    return look;
  }

  /** Of the look. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public void setLook(SceneStyle next) {
    look = next;
    refresh();
    listeners.forEach(Runnable::run);
  }

  public Viewpoint camera() {
    if (camera.isEmpty()) {
      camera = Optional.of(standard.of(subject.bounds(), aspect()));
    }
    return camera.get();
  }

  /** For a picture of another shape: the user's own camera, or else one that fits that shape. */
  public Viewpoint cameraFor(double aspect) {
    return moved ? camera() : standard.of(subject.bounds(), aspect);
  }

  public void stand(Viewpoint.Standard place) {
    standard = place;
    moved = false;
    reframe();
  }

  /** The subject has another extent. */
  public void reframe() {
    camera = moved ? camera : Optional.empty();
    redraw();
  }

  /** Steps back if the subject has outgrown the picture, but does not follow its every sway. */
  public void widen() {
    if (cameraFor(aspect()).distance() > OUTGROWN * camera().distance()) {
      reframe();
    }
  }

  /** The subject looks different. */
  public void refresh() {
    stills = Optional.empty();
    redraw();
  }

  public boolean isPlain() {
    return surface.filter(PlainSurface.class::isInstance).isPresent();
  }

  /** For a graphics driver that draws wrongly. */
  public void setPlain(boolean plain) {
    plainWanted = plain;
    makeSurface();
  }

  List<SceneFrame> stills() {
    if (stills.isEmpty()) {
      stills = Optional.of(subject.stills(look));
    }
    return stills.get();
  }

  void move(Viewpoint to) {
    camera = Optional.of(to);
    moved = true;
    redraw();
  }

  void pick(int column, int row) {
    int side = Math.clamp(column / sideWidth(), 0, Math.max(0, stills().size() - 1));
    stills().stream()
        .skip(side)
        .findFirst()
        .ifPresent(
            still ->
                subject.picked(
                    side,
                    still
                        .pick(
                            camera().eye(),
                            camera()
                                .ray(
                                    column - side * sideWidth(),
                                    row,
                                    sideWidth(),
                                    holder.getSize().y))
                        .map(SceneSolid::element)
                        .orElse("")));
  }

  /** The shorter side of one still, in points. */
  int shorterSide() {
    return Math.max(1, Math.min(sideWidth(), holder.getSize().y));
  }

  private double aspect() {
    return (double) sideWidth() / Math.max(1, holder.getSize().y);
  }

  private int sideWidth() {
    return Math.max(1, holder.getSize().x / Math.max(1, stills().size()));
  }

  private void makeSurface() {
    Arrays.stream(holder.getChildren()).forEach(Control::dispose);
    RenderSurface made =
        (plainWanted ? Optional.<RenderSurface>empty() : GlSurface.create(holder))
            .orElseGet(() -> new PlainSurface(holder));
    surface = Optional.of(made);
    made.canvas()
        .addListener(
            SWT.Paint,
            event -> {
              if (made.canvas().getSize().x > 0 && made.canvas().getSize().y > 0) {
                made.draw(
                    event.gc,
                    stills().isEmpty()
                        ? List.of(Scene.of(KigumiFactory.eINSTANCE.createHouse()).atRest(look))
                        : stills(),
                    camera());
              }
            });
    OrbitControl.attach(made.canvas(), this);
    notice.setText(TEXT.get(plainWanted ? "plain.chosen" : "plain.forced"));
    notice.setVisible(isPlain());
    ((GridData) notice.getLayoutData()).exclude = !isPlain();
    root.layout(true, true);
  }

  private void redraw() {
    surface
        .map(RenderSurface::canvas)
        .filter(canvas -> !canvas.isDisposed())
        .ifPresent(Canvas::redraw);
  }
}

package org.kigumi.result.ui;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.kigumi.result.ui.view.ViewBar;
import org.kigumi.result.ui.view.Viewport;
import org.kigumi.result.ui.view.ViewportContent;
import org.kigumi.scene.Scene;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;
import org.kigumi.ui.HousePart;
import org.kigumi.ui.OpenHouse;

/** The house that is being edited, in 3D. */
public final class ModelPart extends HousePart implements ViewportContent {
  private final Viewport viewport;

  /** Built only when it is to be painted, so a hidden view costs an edit nothing. */
  private Optional<Scene> scene = Optional.empty();

  @Inject
  public ModelPart(Composite parent) {
    super(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    viewport = new Viewport(parent, this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewport.control());
    ViewBar.create(parent, viewport, false).moveAbove(null);
  }

  @Override
  protected void update(OpenHouse.Aspect aspect) {
    if (aspect == OpenHouse.Aspect.MODEL) {
      scene = Optional.empty();
      viewport.reframe();
    }
    if (aspect == OpenHouse.Aspect.MODEL || aspect == OpenHouse.Aspect.SELECTION) {
      viewport.setLook(
          viewport.look().selecting(current().map(OpenHouse::selectedIds).orElse(Set.of())));
    }
  }

  @Override
  public List<SceneFrame> stills(SceneStyle look) {
    scene = scene.or(() -> current().map(open -> Scene.of(open.house())));
    return scene.stream().map(built -> built.atRest(look)).toList();
  }

  @Override
  public List<SceneFrame> bounds() {
    return stills(SceneStyle.PLAIN);
  }

  @Override
  public void picked(int still, String element) {
    current().ifPresent(open -> open.revealId(element));
  }
}

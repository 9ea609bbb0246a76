package org.kigumi.result.ui.view;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.Viewpoint;

/** A control that draws stills side by side. */
interface RenderSurface {
  Canvas canvas();

  /** To be called while the canvas is being painted. */
  void draw(GC graphics, List<SceneFrame> stills, Viewpoint view);
}

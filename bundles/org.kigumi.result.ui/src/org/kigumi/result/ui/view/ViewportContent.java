package org.kigumi.result.ui.view;

import java.util.List;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneStyle;

/** What a viewport shows. */
public interface ViewportContent {
  /** One for each house, from the left; none if there is nothing to show. */
  List<SceneFrame> stills(SceneStyle look);

  /** What a camera should take in. */
  List<SceneFrame> bounds();

  /**
   * @param still the number of the one that was clicked
   * @param element its id, or empty for the ground or the sky
   */
  void picked(int still, String element);
}

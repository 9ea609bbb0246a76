package org.kigumi.edit.ui.board;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.drawing.Pen;
import org.kigumi.ui.Colours;

/** The layers of the board. It neither scrolls nor scales: the camera does both. */
@NonNullByDefault({})
final class BoardRoot extends SimpleRootEditPart implements LayerManager {
  private final LayeredPane layers = new LayeredPane();

  BoardRoot() {
    for (String key :
        List.of(
            LayerConstants.GRID_LAYER,
            LayerConstants.PRIMARY_LAYER,
            LayerConstants.GUIDE_LAYER,
            LayerConstants.HANDLE_LAYER,
            LayerConstants.FEEDBACK_LAYER)) {
      layers.add(new Layer(), key);
    }
    layers.setOpaque(true);
    layers.setBackgroundColor(Colours.of(Pen.PAPER));
    getLayer(LayerConstants.PRIMARY_LAYER).setLayoutManager(new org.eclipse.draw2d.StackLayout());
  }

  @Override
  protected IFigure createFigure() {
    return layers;
  }

  @Override
  public IFigure getContentPane() {
    return getLayer(LayerConstants.PRIMARY_LAYER);
  }

  @Override
  public IFigure getLayer(Object key) {
    return layers.getLayer(key);
  }

  @Override
  public Object getModel() {
    return LayerManager.ID;
  }
}

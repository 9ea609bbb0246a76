package org.kigumi.edit.ui.board;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kigumi.drawing.CentreMarks;
import org.kigumi.drawing.DiffMarks;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.drawing.ItemMarks;
import org.kigumi.edit.tool.PointerSnapping;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.Item;
import org.kigumi.model.compare.HouseDiff;
import org.kigumi.ui.OpenHouse;

/**
 * Shows the current sheet of a house, and keeps the viewer's selection and the house's the same.
 */
public final class PlanCanvas {
  /** How near the pointer must be to pick an item, in pixels. */
  private static final double PICK_REACH = 5;

  private final OpenHouse open;
  private final BoardViewer viewer = new BoardViewer();
  private final MarksFigure under = new MarksFigure();
  private final MarksFigure over = new MarksFigure();
  private final ToolFeedback feedback;
  private final ZoomAndPan navigation;
  private final Set<PointerSnapping.Target> snapTargets =
      EnumSet.allOf(PointerSnapping.Target.class);
  private Drawing drawing;
  private Map<Item, ItemMarks> drawn = Map.of();
  private PlanTransform camera = new PlanTransform(50, new PlanePoint(0, 0));
  private Optional<List<DrawingMark>> differences = Optional.empty();
  private boolean selecting;

  public PlanCanvas(Composite parent, OpenHouse open, EditDomain domain) {
    this.open = open;
    drawing = Drawing.of(open.house(), open.sheet().datum());
    viewer.createControl(parent);
    domain.addViewer(viewer);
    layer(LayerConstants.GRID_LAYER).add(under);
    layer(LayerConstants.GUIDE_LAYER).add(over);
    feedback = new ToolFeedback(this, layer(LayerConstants.FEEDBACK_LAYER));
    navigation = new ZoomAndPan(this);
    viewer.setKeyHandler(new BoardKeys(this));
    viewer.addSelectionChangedListener(event -> takeSelection());
    open.addListener(this::follow);
    turn();
  }

  public OpenHouse open() {
    return open;
  }

  public GraphicalViewer viewer() {
    return viewer;
  }

  public Control control() {
    return viewer.getControl();
  }

  public Drawing drawing() {
    return drawing;
  }

  public PlanTransform camera() {
    return camera;
  }

  public ToolFeedback feedback() {
    return feedback;
  }

  public ZoomAndPan navigation() {
    return navigation;
  }

  public void focus() {
    control().setFocus();
  }

  public Optional<ItemMarks> drawnOf(Item item) {
    return Optional.ofNullable(drawn.get(item));
  }

  public boolean isSelecting() {
    return viewer.getEditDomain().getActiveTool() instanceof SelectionTool;
  }

  /**
   * The nearest first, and of those as near the topmost. On a plan, the joints in a column come
   * after the column.
   */
  public List<Item> itemsAt(int column, int row) {
    PlanePoint point = camera.point(column, row);
    return parts().reversed().stream()
        .filter(part -> part.getFigure().getBounds().getExpanded(2, 2).contains(column, row))
        .flatMap(part -> drawnOf(part.item()).stream())
        .filter(item -> item.distance(point) <= PICK_REACH / camera.scale())
        .sorted(
            Comparator.comparing(
                    (ItemMarks item) ->
                        item.item() instanceof Crossing && drawing.sheet() instanceof FramingPlan)
                .thenComparingDouble(item -> item.distance(point)))
        .map(ItemMarks::item)
        .toList();
  }

  public void snapTo(PointerSnapping.Target target, boolean on) {
    if (on) {
      snapTargets.add(target);
    } else {
      snapTargets.remove(target);
    }
  }

  /**
   * @param except what is being moved
   */
  public PointerSnapping snapping(Collection<? extends Item> except) {
    return PointerSnapping.on(drawing, new HashSet<>(except), snapTargets);
  }

  /** The marks of those of some items that are on the sheet. */
  public List<DrawingMark> marksOf(Collection<? extends Item> items) {
    return items.stream()
        .flatMap(item -> drawnOf(item).stream())
        .flatMap(item -> item.marks().stream())
        .toList();
  }

  public void look(PlanTransform next) {
    camera = next;
    under.look(camera);
    parts().forEach(part -> part.look(camera));
    showOver();
    showHandles();
    feedback.clear();
  }

  private void follow(OpenHouse.Aspect aspect) {
    switch (aspect) {
      case MODEL, SHEET -> {
        if (open.sheet().datum() == drawing.sheet().datum()) {
          redraw();
          viewer.getContents().refresh();
          showSelection();
        } else {
          turn();
        }
      }
      case SELECTION -> showSelection();
      case REVEAL -> navigation.reveal(marksOf(open.selectedElements()));
      case REVIEW -> showOver();
      default -> {}
    }
  }

  /** From one plan to another, or one elevation to its neighbour, the house stays where it is. */
  private void turn() {
    boolean alike = open.sheet().datum().eClass() == drawing.sheet().datum().eClass();
    selecting = true;
    redraw();
    viewer.setContents(new SheetPart(this));
    showSelection();
    navigation.turned(alike);
  }

  private void redraw() {
    selecting = true; // parts that go must not take their items out of the house's selection
    drawing = Drawing.of(open.house(), open.sheet().datum());
    drawn =
        drawing.items().stream().collect(Collectors.toMap(ItemMarks::item, Function.identity()));
    differences =
        open.compared().map(earlier -> DiffMarks.of(drawing, HouseDiff.of(earlier, open.house())));
    under.show(drawing.under(), camera);
    showOver();
  }

  private void showOver() {
    over.show(
        Stream.of(
                drawing.over(),
                differences.orElseGet(() -> CentreMarks.of(drawing, open.review().centres())),
                ProblemMarkers.of(open.review(), this))
            .flatMap(List::stream)
            .toList(),
        camera);
  }

  private void showSelection() {
    selecting = true;
    List<?> wanted =
        open.selection().stream()
            .flatMap(object -> Stream.ofNullable(viewer.getEditPartRegistry().get(object)))
            .toList();
    if (!wanted.equals(viewer.getSelectedEditParts())) {
      viewer.setSelection(new StructuredSelection(wanted));
    }
    selecting = false;
    showHandles();
  }

  private void takeSelection() {
    if (!selecting) {
      List<?> selected = viewer.getSelectedEditParts();
      open.select(
          selected.stream()
              .filter(ItemPart.class::isInstance)
              .map(part -> ItemPart.class.cast(part).item())
              .toList());
    }
  }

  private void showHandles() {
    IFigure handles = layer(LayerConstants.HANDLE_LAYER);
    List<?> old = handles.getChildren();
    new ArrayList<>(old).forEach(handle -> handles.remove(IFigure.class.cast(handle)));
    if (open.selection().size() == 1
        && open.selection().getFirst() instanceof Element element
        && drawn.containsKey(element)) {
      PointHandle.pointsOf(element, drawing.sheet())
          .forEach(position -> handles.add(new PointHandle(this, position)));
    }
  }

  private List<ItemPart> parts() {
    return viewer.getContents() instanceof SheetPart sheet ? sheet.parts() : List.of();
  }

  private IFigure layer(String key) {
    return ((LayerManager) viewer.getRootEditPart()).getLayer(key);
  }
}

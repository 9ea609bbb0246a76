package org.kigumi.edit.ui.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.edit.tool.ConfiguredTool;
import org.kigumi.edit.tool.DragGesture;
import org.kigumi.edit.tool.PointerSnapping;
import org.kigumi.edit.tool.ToolDefinition;
import org.kigumi.edit.tool.ToolTarget;
import org.kigumi.edit.ui.board.PlanCanvas;
import org.kigumi.edit.ui.board.ToolFeedback;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Numbers;
import org.kigumi.ui.form.PendingInput;

/** Draws by a recipe, with a drag or with two clicks. It stays in hand for the next one. */
public final class DrawTool extends PlacingTool {
  private final ToolDefinition recipe;
  private final Supplier<ConfiguredTool> draft;
  private Optional<PlanePoint> start = Optional.empty();
  private boolean firstPress;

  public DrawTool(PlanCanvas board, ToolDefinition recipe, Supplier<ConfiguredTool> draft) {
    super(board);
    this.recipe = recipe;
    this.draft = draft;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1) {
      PlanePoint at = target();
      firstPress = start.isEmpty();
      start = start.or(() -> Optional.of(at));
    }
    return super.handleButtonDown(button);
  }

  @Override
  protected boolean handleButtonUp(int button) {
    PlanePoint end = target();
    boolean waits =
        (aim() == ToolTarget.LINE || aim() == ToolTarget.BOX)
            && firstPress
            && start.filter(from -> from.minus(end).length() < 2 * reach()).isPresent();
    if (button == 1 && start.isPresent() && !waits) {
      DragGesture gesture =
          new DragGesture(
              board.drawing().sheet(), aim() == ToolTarget.POINT ? end : start.get(), end);
      abandon();
      board.feedback().clear();
      if (PendingInput.commit()) {
        board.open().attempt(recipe.edit(draft.get(), gesture));
      }
    }
    return true;
  }

  @Override
  protected void preview() {
    PlanePoint end = target();
    ToolFeedback feedback = board.feedback();
    List<DrawingMark> marks =
        new ArrayList<>(aim() == ToolTarget.NONE ? List.of() : List.of(feedback.ring(end)));
    String size = "";
    if (start.isPresent() && (aim() == ToolTarget.LINE || aim() == ToolTarget.BOX)) {
      BoundingBox box = BoundingBox.of(List.of(start.get(), end));
      marks.add(
          aim() == ToolTarget.LINE
              ? DrawingMark.band(ToolFeedback.PEN, start.get(), end, -0.06, 0.06)
              : DrawingMark.polygon(ToolFeedback.PEN, box.corners()));
      size =
          "    "
              + (aim() == ToolTarget.LINE
                  ? millimetres(end.minus(start.get()).length())
                  : millimetres(box.width()) + " × " + millimetres(box.height()))
              + " mm";
    }
    feedback.show(marks);
    feedback.read(feedback.describe(end) + size);
  }

  @Override
  protected boolean abandon() {
    boolean begun = start.isPresent();
    start = Optional.empty();
    return begun;
  }

  private ToolTarget aim() {
    return recipe.aim(board.drawing().sheet());
  }

  private PlanePoint target() {
    PointerSnapping snapping = snapping();
    return start.isPresent() && aim() == ToolTarget.LINE
        ? snapping.snapFrom(start.get(), pointer(), reach())
        : snapping.snap(pointer(), reach());
  }

  private static String millimetres(double length) {
    return Numbers.fixed(length * 1000, 0);
  }
}

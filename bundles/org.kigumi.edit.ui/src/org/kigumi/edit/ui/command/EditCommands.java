package org.kigumi.edit.ui.command;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.arrange.ClipboardContent;
import org.kigumi.edit.arrange.DeleteOperation;
import org.kigumi.edit.arrange.MoveOperation;
import org.kigumi.edit.ui.EditorComposite;
import org.kigumi.edit.ui.tool.PasteTool;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.form.PendingInput;

/** The Edit menu. In a field of text, each acts on the text. */
public final class EditCommands {
  private static final Messages TEXT = Messages.of(EditCommands.class);

  /** Shared by all editors, so that elements can go from one house to another. */
  private static Optional<ClipboardContent> clipboard = Optional.empty();

  private EditCommands() {}

  /** Drops what is half typed before it undoes anything else. */
  public static final class Undo implements PendingInput.Aware {
    @CanExecute
    public boolean isEnabled(EditorComposite desk) {
      return desk.history().stack().canUndo() || focusedText().isPresent();
    }

    @Execute
    public void run(OpenHouse open, EditorComposite desk) {
      if (!PendingInput.revert() && desk.history().stack().canUndo()) {
        desk.history().stack().undo();
      }
    }
  }

  public static final class Redo {
    @CanExecute
    public boolean isEnabled(EditorComposite desk) {
      return desk.history().stack().canRedo();
    }

    @Execute
    public void run(OpenHouse open, EditorComposite desk) {
      if (isEnabled(desk)) {
        desk.history().stack().redo();
      }
    }
  }

  public static final class Copy implements PendingInput.Aware {
    @Execute
    public void run(OpenHouse open) {
      focusedText().ifPresentOrElse(Text::copy, () -> copy(open));
    }
  }

  public static final class Cut implements PendingInput.Aware {
    @Execute
    public void run(OpenHouse open) {
      focusedText()
          .ifPresentOrElse(
              Text::cut,
              () -> {
                if (copy(open)) {
                  open.attempt(DeleteOperation.of(open.selectedElements()));
                }
              });
    }
  }

  public static final class Paste implements PendingInput.Aware {
    @Execute
    public void run(OpenHouse open, EditorComposite desk) {
      focusedText()
          .ifPresentOrElse(
              Text::paste,
              () -> {
                clipboard.ifPresent(clipping -> desk.use(new PasteTool(desk.board(), clipping)));
                open.tell(
                    TEXT.get(clipboard.isPresent() ? "paste.place" : "paste.nothing"),
                    clipboard.isEmpty());
              });
    }
  }

  public static final class Delete {
    @CanExecute
    public boolean isEnabled(OpenHouse open) {
      return !open.selection().isEmpty() && focusedText().isEmpty();
    }

    @Execute
    public void run(OpenHouse open) {
      open.attempt(DeleteOperation.of(open.selection()));
    }
  }

  /** All on the sheet. */
  public static final class SelectAll implements PendingInput.Aware {
    @Execute
    public void run(OpenHouse open) {
      focusedText()
          .ifPresentOrElse(
              Text::selectAll,
              () ->
                  open.select(
                      ElementPoints.placed(open.house(), Element.class).stream()
                          .filter(open.sheet()::shows)
                          .toList()));
    }
  }

  /** On every sheet. */
  public static final class SelectHouse {
    @Execute
    public void run(OpenHouse open) {
      open.select(open.house().getElements());
    }
  }

  /** Those on the sheet of the same kind and specification as any that is selected. */
  public static final class SelectAlike extends OnElements {
    @Execute
    public void run(OpenHouse open) {
      Function<Element, List<?>> kind =
          element ->
              List.of(MetamodelLabels.kindOf(element), List.copyOf(element.eCrossReferences()));
      Set<List<?>> kinds = open.selectedElements().stream().map(kind).collect(Collectors.toSet());
      open.select(
          ElementPoints.placed(open.house(), Element.class).stream()
              .filter(open.sheet()::shows)
              .filter(element -> kinds.contains(kind.apply(element)))
              .toList());
    }
  }

  public static final class MirrorSideways extends OnElements {
    @Execute
    public void run(OpenHouse open) {
      open.attempt(MoveOperation.mirror(open.selectedElements(), open.sheet(), true));
    }
  }

  public static final class MirrorUpDown extends OnElements {
    @Execute
    public void run(OpenHouse open) {
      open.attempt(MoveOperation.mirror(open.selectedElements(), open.sheet(), false));
    }
  }

  /** Enabled while the drawing is shown and elements are selected. */
  public abstract static class OnElements {
    @CanExecute
    public boolean isEnabled(EditorComposite desk) {
      return desk.board().open().selection().stream().anyMatch(Element.class::isInstance);
    }
  }

  private static boolean copy(OpenHouse open) {
    List<Element> elements = open.selectedElements();
    if (!elements.isEmpty()) {
      clipboard = Optional.of(new ClipboardContent(open.house(), open.sheet().datum(), elements));
    }
    open.tell(
        elements.isEmpty() ? TEXT.get("copy.nothing") : TEXT.get("copy.done", elements.size()),
        elements.isEmpty());
    return !elements.isEmpty();
  }

  private static Optional<Text> focusedText() {
    return Display.getCurrent().getFocusControl() instanceof Text text
        ? Optional.of(text)
        : Optional.empty();
  }
}

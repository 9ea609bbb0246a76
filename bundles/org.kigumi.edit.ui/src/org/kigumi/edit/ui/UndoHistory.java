package org.kigumi.edit.ui;

import java.util.List;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.io.Messages;
import org.kigumi.ui.OpenHouse;

/** A house's changes on GEF's command stack. */
public final class UndoHistory {
  private static final int KEPT_STEPS = 500;

  private final CommandStack stack = new CommandStack();

  UndoHistory(OpenHouse open) {
    stack.setUndoLimit(KEPT_STEPS);
    open.keepHistoryIn(change -> stack.execute(new Made(change)));
    stack.addCommandStackEventListener(
        event -> {
          if (List.of(CommandStack.POST_EXECUTE, CommandStack.POST_UNDO, CommandStack.POST_REDO)
              .contains(event.getDetail())) {
            open.changed();
            open.tell(
                event.getDetail() == CommandStack.POST_EXECUTE
                    ? ""
                    : Messages.of(UndoHistory.class)
                        .get(
                            event.getDetail() == CommandStack.POST_UNDO ? "undone" : "redone",
                            event.getCommand().getLabel()),
                false);
          }
        });
  }

  public CommandStack stack() {
    return stack;
  }

  boolean isDirty() {
    return stack.isDirty();
  }

  void markSaved() {
    stack.markSaveLocation();
  }

  /** The change was made before it came to the stack, since it might have been refused. */
  private static final class Made extends Command {
    private final RecordedEdit change;

    Made(RecordedEdit change) {
      super(change.label());
      this.change = change;
    }

    @Override
    public void undo() {
      change.reverse();
    }

    @Override
    public void redo() {
      change.reverse();
    }
  }
}

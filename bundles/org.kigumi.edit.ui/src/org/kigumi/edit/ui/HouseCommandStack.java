package org.kigumi.edit.ui;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.edit.HouseEdit;
import org.kigumi.io.Messages;
import org.kigumi.ui.OpenHouse;

/**
 * EMF's view of the editor's one undo stack. A command is recorded as any edit is, so its own undo
 * is never called.
 */
@NonNullByDefault({})
final class HouseCommandStack extends BasicCommandStack {
  private static final Messages TEXT = Messages.of(HouseCommandStack.class);

  private final OpenHouse open;
  private final CommandStack edits;

  HouseCommandStack(OpenHouse open, CommandStack edits) {
    this.open = open;
    this.edits = edits;
    open.addListener(
        aspect -> {
          if (aspect == OpenHouse.Aspect.MODEL) {
            notifyListeners();
          }
        });
  }

  @Override
  public void execute(Command command) {
    if (!command.canExecute()) {
      command.dispose();
      return;
    }
    mostRecentCommand = command;
    open.attempt(
        new HouseEdit(
            command.getLabel(),
            context -> {
              command.execute();
              if (open.house().getLevels().isEmpty()) {
                throw TEXT.refusal("lastLevel");
              }
            }));
  }

  @Override
  public boolean canUndo() {
    return edits.canUndo();
  }

  @Override
  public void undo() {
    if (canUndo()) {
      edits.undo();
    }
  }

  @Override
  public boolean canRedo() {
    return edits.canRedo();
  }

  @Override
  public void redo() {
    if (canRedo()) {
      edits.redo();
    }
  }

  @Override
  public Command getUndoCommand() {
    return canUndo() ? new IdentityCommand(edits.getUndoCommand().getLabel()) : null;
  }

  @Override
  public Command getRedoCommand() {
    return canRedo() ? new IdentityCommand(edits.getRedoCommand().getLabel()) : null;
  }

  /** The editor's history is the user's, so nobody else may clear it. */
  @Override
  public void flush() {
    mostRecentCommand = null;
  }

  @Override
  public boolean isSaveNeeded() {
    return edits.isDirty();
  }
}

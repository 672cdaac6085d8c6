package org.forebay.ui.session;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;

/** An undo history whose latest steps can be made one. */
final class History extends BasicCommandStack {
  /** Nothing may be left to redo. */
  void join(int steps, String label) {
    List<Command> tail = commandList.subList(commandList.size() - steps, commandList.size());
    mostRecentCommand = new CompoundCommand(label, new ArrayList<>(tail));
    tail.clear();
    if (saveIndex >= commandList.size()) {
      // The saved state lies within the joined step, where no undo can stop.
      saveIndex = -2;
    }
    commandList.add(mostRecentCommand);
    top = commandList.size() - 1;
    notifyListeners();
  }
}

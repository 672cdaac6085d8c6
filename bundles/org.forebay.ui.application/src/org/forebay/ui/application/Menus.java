package org.forebay.ui.application;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionFactory.IWorkbenchAction;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The File and Edit menus. The editor's own commands join the first through its plugin.xml. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
  Menus(IActionBarConfigurer bars) {
    super(bars);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    var file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    file.add(new GroupMarker("forebay.open"));
    add(file, ActionFactory.SAVE, ActionFactory.SAVE_AS);
    file.add(new GroupMarker("forebay.export"));
    add(file, ActionFactory.CLOSE, ActionFactory.QUIT);
    var edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    add(edit, ActionFactory.UNDO, ActionFactory.REDO);
    edit.add(new Separator());
    // As commands these reach the control with the focus. As actions they would wait for a handler
    // from the editor.
    for (ActionFactory factory :
        List.of(
            ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL)) {
      edit.add(
          new CommandContributionItem(
              new CommandContributionItemParameter(
                  getActionBarConfigurer().getWindowConfigurer().getWindow(),
                  factory.getId(),
                  factory.getCommandId(),
                  CommandContributionItem.STYLE_PUSH)));
    }
    bar.add(file);
    bar.add(edit);
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private void add(MenuManager menu, ActionFactory... factories) {
    menu.add(new Separator());
    for (ActionFactory factory : factories) {
      IWorkbenchAction action =
          factory.create(getActionBarConfigurer().getWindowConfigurer().getWindow());
      register(action);
      menu.add(action);
    }
  }
}

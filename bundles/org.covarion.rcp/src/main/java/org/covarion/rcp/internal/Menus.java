package org.covarion.rcp.internal;

import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.osgi.framework.FrameworkUtil;

/** The standard menus, with the places where the Eclipse IDE lets features add to them. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer bars) {
    super(bars);
    window = bars.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    IMenuManager file = menu(bar, IWorkbenchActionConstants.M_FILE);
    file.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
    add(file, ActionFactory.CLOSE, ActionFactory.SAVE, ActionFactory.SAVE_AS);
    file.add(new GroupMarker(IWorkbenchActionConstants.SAVE_EXT));
    add(file, ActionFactory.QUIT);
    add(menu(bar, IWorkbenchActionConstants.M_EDIT), ActionFactory.UNDO, ActionFactory.REDO);
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    IMenuManager windows = menu(bar, IWorkbenchActionConstants.M_WINDOW);
    menu(windows, "views").add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    add(windows, ActionFactory.OPEN_PERSPECTIVE_DIALOG, ActionFactory.RESET_PERSPECTIVE);
    add(windows, ActionFactory.PREFERENCES);
    IMenuManager help = menu(bar, IWorkbenchActionConstants.M_HELP);
    help.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    add(help, ActionFactory.ABOUT);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    ToolBarManager tools = new ToolBarManager();
    Stream.of(ActionFactory.SAVE, ActionFactory.UNDO, ActionFactory.REDO)
        .map(this::action)
        .forEach(tools::add);
    bar.add(tools);
  }

  private static IMenuManager menu(IMenuManager parent, String id) {
    MenuManager menu =
        new MenuManager(
            Platform.getResourceString(FrameworkUtil.getBundle(Menus.class), "%" + id), id);
    parent.add(menu);
    return menu;
  }

  private void add(IMenuManager menu, ActionFactory... group) {
    menu.add(new Separator());
    Stream.of(group).map(this::action).forEach(menu::add);
  }

  private IAction action(ActionFactory factory) {
    if (getAction(factory.getId()) == null) {
      register(factory.create(window));
    }
    return getAction(factory.getId());
  }
}

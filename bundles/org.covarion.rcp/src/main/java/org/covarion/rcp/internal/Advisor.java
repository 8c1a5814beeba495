package org.covarion.rcp.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;

/** Sets up the window, and hands the files of the command line to the product's open command. */
final class Advisor extends WorkbenchAdvisor {
  private static final int WIDTH = 1440;
  private static final int HEIGHT = 900;

  private final List<String> files;

  Advisor(List<String> files) {
    this.files = files;
  }

  @Override
  public @Nullable String getInitialWindowPerspectiveId() {
    String id =
        PlatformUI.getPreferenceStore()
            .getString(IWorkbenchPreferenceConstants.DEFAULT_PERSPECTIVE_ID);
    return id.isEmpty() ? null : id;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        var screen = PlatformUI.getWorkbench().getDisplay().getPrimaryMonitor().getClientArea();
        var size = window.getInitialSize();
        size.x = Math.min(WIDTH, screen.width);
        size.y = Math.min(HEIGHT, screen.height);
        window.setInitialSize(size);
        window.setShowProgressIndicator(true);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IProduct product = Platform.getProduct();
    String id = product == null ? null : product.getProperty("openCommand");
    IWorkbench workbench = PlatformUI.getWorkbench();
    for (String file : id == null ? List.<String>of() : files) {
      var command = workbench.getService(ICommandService.class).getCommand(id);
      try {
        workbench
            .getService(IHandlerService.class)
            .executeCommand(
                ParameterizedCommand.generateCommand(command, Map.of("file", file)), null);
      } catch (CommandException e) {
        ILog.get().error(file, e);
      }
    }
  }
}

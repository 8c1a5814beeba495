package org.covarion.rcp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench until its last window is closed. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<String> files =
        Arrays.stream(Objects.requireNonNull(arguments))
            .filter(each -> !each.startsWith("-"))
            .toList();
    // No editor outlives a session, so a restored window would be empty. A new one has the start
    // page.
    System.setProperty("clearPersistedState", "true");
    var display = PlatformUI.createDisplay();
    try {
      // With no native launcher, nothing could act on a request to restart.
      PlatformUI.createAndRunWorkbench(display, new Advisor(files));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}

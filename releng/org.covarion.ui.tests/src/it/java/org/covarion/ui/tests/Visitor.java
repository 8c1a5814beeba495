package org.covarion.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.ui.IStartup;

/**
 * Runs inside the bare host for {@link BareHostTest}, and writes down what it sees. That host has
 * no JUnit and no command line, which is why this bundle's imports of them are optional.
 */
public final class Visitor implements IStartup {
  /** The system property that names the folder to write in. Without it, nothing is done. */
  static final String FOLDER = "covarion.visit";

  @Override
  public void earlyStartup() {
    String folder = System.getProperty(FOLDER);
    if (folder == null) {
      return;
    }
    User user = new User();
    try {
      user.openPerspective();
      Files.write(Path.of(folder, "catalogue.txt"), user.catalogue());
      user.hastily(() -> user.press("Try the example"));
      user.awaitText("50 samples");
      user.tab("Charts");
      user.tick("guest");
      user.type("gain", "11");
      Files.writeString(Path.of(folder, "form.txt"), user.reads());
      user.type("gain", "2.5");
      user.choose("tail", "low");
      user.command("plan", Path.of(folder, "plan.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      user.quit();
    }
  }
}

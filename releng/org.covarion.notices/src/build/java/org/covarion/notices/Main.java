package org.covarion.notices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gives folders Covarion's licence, their third-party notices and their bill of materials. */
public final class Main {
  private Main() {}

  /**
   * Runs it.
   *
   * @param args the top of the checkout, Maven's local repository, the version, and then the name
   *     and the folder of each archive
   */
  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]);
    Path here = root.resolve("releng/org.covarion.notices");
    Libraries libraries =
        new Libraries(
            root.resolve("target-platform/covarion.target"),
            Path.of(args[1]),
            here.resolve("terms.json"));
    for (int k = 3; k < args.length; k += 2) {
      Path home = Path.of(args[k + 1]);
      List<Part> parts = Inventory.of(home, libraries);
      Files.write(home.resolve("LICENSE"), Files.readAllBytes(root.resolve("LICENSE")));
      Notices.write(home, args[k], args[2], parts, here.resolve("texts"));
      Bill.write(home, args[k], args[2], parts);
    }
  }
}

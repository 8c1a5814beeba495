package org.covarion.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the simulated example, the spread of etch_cd doubles and nothing else changes. */
class DiagnosisPageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"diagnose", "monitor --chart t2 --chart trace --limits known"})
  void reportNamesTheVariableAndDrawsTheChange(String command) throws IOException {
    Path report = folder.resolve("report.html");
    Command run =
        Command.run(
            command + " {} --reference {} --report {}", Examples.NEW, Examples.REFERENCE, report);
    assertEquals(0, run.exit(), run.err());
    String page = Files.readString(report);
    for (String part : List.of("The spread of etch_cd rose", "id=\"heat\"", "id=\"pair\"")) {
      assertTrue(page.contains(part), part);
    }
  }

  @Test
  void reportCannotReplaceTheData() throws IOException {
    Path data = Files.copy(Examples.NEW, folder.resolve("new.csv"));
    Command.run("diagnose {} --reference {} --report {}", data, Examples.REFERENCE, data)
        .assertRefused("already uses that file");
    assertEquals(-1, Files.mismatch(data, Examples.NEW));
  }
}

package org.covarion.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.covarion.api.InputException;
import org.covarion.io.internal.files.GrowingFile;
import org.covarion.io.internal.files.TablePreview;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Previews, and files that grow. */
class FilesInViewTest {
  @TempDir Path folder;

  @Test
  void aPreviewFindsTheHeaderAndStopsInTime() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "# gauge 4\nlot;a;b\nx;1,5;2\ny;3;\nz;5;6\n");
    assertEquals(
        new TablePreview(
            List.of("lot", "a", "b"), List.of(List.of("x", "1,5", "2"), List.of("y", "3", ""))),
        TablePreview.of(file, TableOptions.DEFAULT, 2));
  }

  @Test
  void aWorkbookIsPreviewedButNotFollowed() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.xlsx"),
            new Workbook()
                .sheet("Data", "visible", Workbook.text("a"), Workbook.number(1.5))
                .bytes());
    assertEquals(List.of(List.of("1.5")), TablePreview.of(file, TableOptions.DEFAULT, 2).rows());
    assertThrows(InputException.class, () -> new GrowingFile(file, () -> true));
  }

  @Test
  void halfALineIsNeverARow() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "a,b\n1.5,2.5\n3.5,4.");
    Deque<String> more = new ArrayDeque<>(List.of("25\n5.5,6"));
    BooleanSupplier writer =
        () ->
            !more.isEmpty()
                && assertDoesNotThrow(
                        () -> Files.writeString(file, more.remove(), StandardOpenOption.APPEND))
                    != null;
    try (SampleReader reader =
        SampleReader.open(new GrowingFile(file, writer), "a", TableOptions.DEFAULT)) {
      assertArrayEquals(new double[] {1.5, 2.5}, reader.next().orElseThrow().rows()[0]);
      assertArrayEquals(new double[] {3.5, 4.25}, reader.next().orElseThrow().rows()[0]);
      assertThrows(CancellationException.class, reader::next);
    }
  }

  @Test
  void aFileThatIsCutShortIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "a,b\n");
    try (InputStream in = new GrowingFile(file, () -> true)) {
      assertEquals(4, in.read(new byte[9]));
      Files.writeString(file, "a");
      assertTrue(assertThrows(InputException.class, in::read).getMessage().contains("cut short"));
    }
  }
}

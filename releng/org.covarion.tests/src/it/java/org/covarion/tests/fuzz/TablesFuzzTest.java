package org.covarion.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covarion.api.Spec;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.io.table.MissingCells;
import org.covarion.io.table.SampleReader;
import org.covarion.io.table.TableOptions;
import org.covarion.runtime.Fitter;
import org.covarion.tests.Examples;
import org.covarion.tests.Product;
import org.covarion.tests.formats.Frozen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables, as text and as workbooks. */
class TablesFuzzTest {
  private static final int ROWS = 12;
  private static final List<String> VARIABLES = List.of("x1", "x2", "x3");
  private static final List<Form> FORMS =
      List.of(
          new Form("", ",", ".", "\n", UTF_8),
          new Form("\ufeffsep=;\r\n", ";", ",", "\r\n", UTF_8),
          new Form("Ätzen, line 2\r\n\r\n", "\t", ".", "\r\n", UTF_16),
          new Form("# gauge 3, 20 °C\r", ";", ",", "\r", Charset.forName("windows-1252")));

  @TempDir Path folder;

  /** A way in which programs save the frozen rows. */
  private record Form(String top, String delimiter, String mark, String end, Charset charset) {
    List<String[]> cells() {
      return Frozen.lots(0, ROWS)
          .lines()
          .map(line -> line.replace(",", "|").replace(".", mark).split("\\|"))
          .toList();
    }

    byte[] save(List<String[]> cells) {
      List<String> lines = cells.stream().map(row -> String.join(delimiter, row)).toList();
      return (top + String.join(end, lines) + end).getBytes(charset);
    }
  }

  /** All that a reader gave. */
  private record Table(List<String> variables, List<Subgroup> samples, List<String> warnings) {
    static Table of(SampleReader opened) throws IOException {
      try (SampleReader reader = opened) {
        List<Subgroup> samples =
            Stream.generate(reader::next)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
        return new Table(reader.variables(), samples, reader.warnings());
      }
    }

    double[][] rows() {
      return samples.stream().flatMap(each -> Stream.of(each.rows())).toArray(double[][]::new);
    }

    /** Fits a baseline to it, and monitors by that. */
    void use() {
      for (double[] row : rows()) {
        assertEquals(
            variables.size(), Arrays.stream(row).filter(Double::isFinite).count(), "finite values");
      }
      Baseline fitted =
          new Fitter(Product.CATALOGUE, Spec.parse("classical"), Optional.empty())
              .fit(variables, samples);
      Use.monitor(Use.DESIGNER.design(fitted, 1, List.of(Product.chart("t2")), Use.ROUGH));
    }
  }

  private Table file(byte[] content, TableOptions options) throws IOException {
    return Table.of(SampleReader.open(Files.write(folder.resolve("table"), content), options));
  }

  private static byte[] workbook() throws IOException {
    return Files.readAllBytes(
        Examples.ROOT.resolve("releng/org.covarion.tests/src/it/resources/input/oven.xlsx"));
  }

  @Test
  void text() {
    record Origin(byte[] table, TableOptions options, boolean piped) {}
    List<Origin> origins = new ArrayList<>();
    for (Form form : FORMS) {
      byte[] table = form.save(form.cells());
      TableOptions strict =
          TableOptions.DEFAULT.expecting(VARIABLES).withMissing(MissingCells.FAIL);
      origins.add(new Origin(table, TableOptions.DEFAULT, false));
      origins.add(new Origin(table, strict.withSubgroupSize(3).withLabelColumn("subgroup"), false));
      origins.add(new Origin(table, TableOptions.DEFAULT, true));
    }
    new Campaign("text tables", 1200)
        .run(
            origins,
            (mutator, origin) -> mutator.text(origin.table()),
            (origin, input) -> {
              Table table =
                  origin.piped()
                      ? Table.of(
                          SampleReader.open(
                              new ByteArrayInputStream(input), "input", origin.options()))
                      : file(input, origin.options());
              table.use();
            });
  }

  /** A spoilt cell is read as what it says, or its row is left out aloud. No other cell moves. */
  @Test
  void oneCell() {
    record Place(Form form, int row, int column) {}
    List<Place> places = new ArrayList<>();
    for (Form form : FORMS.subList(0, 3)) {
      Stream.of(0, 5, ROWS - 1).forEach(row -> places.add(new Place(form, row, row % 3)));
    }
    new Campaign("cells", 900)
        .run(
            places,
            (mutator, at) ->
                mutator.text(Mutator.utf8(at.form().cells().get(at.row() + 1)[at.column() + 1])),
            (at, input) -> {
              String cell = new String(input, UTF_8);
              List<String[]> cells = at.form().cells();
              cells.get(at.row() + 1)[at.column() + 1] = '"' + cell.replace("\"", "\"\"") + '"';
              Table table = file(at.form().save(cells), TableOptions.DEFAULT);
              assertEquals(VARIABLES, table.variables(), "the variables");
              if (table.warnings().toString().contains("read as thousands")) {
                // The rows have three decimals, so one 1,5 can make 19.566 look like thousands.
                return;
              }
              List<double[]> expected =
                  new ArrayList<>(List.of(Frozen.samples(0, 1, ROWS, 3).get(0).rows()));
              if (table.rows().length < ROWS) {
                assertTrue(table.warnings().toString().contains("left out"), "a row is lost");
                expected.remove(at.row());
              } else {
                expected.get(at.row())[at.column()] = valueOf(cell, at.form().mark());
              }
              assertArrayEquals(expected.toArray(), table.rows(), "misread");
            });
  }

  /**
   * Java's own reading of a cell, less padding, byte-order marks and the marks between groups of
   * three digits.
   */
  private static double valueOf(String cell, String mark) {
    String plain =
        cell.replace("\ufeff", "")
            .replaceAll("^[\\p{Z}\\p{C}]+|[\\p{Z}\\p{C}]+$", "")
            .replaceAll("(?<=\\d)[ '" + (mark.equals(".") ? "," : ".") + "](?=\\d{3}(\\D|$))", "");
    String number = plain.replace(mark, ".");
    assertTrue(number.matches("[-+.\\deE]+"), "text was read as a number");
    return Double.parseDouble(number);
  }

  @Test
  void workbooks() throws IOException {
    new Campaign("workbooks", 300)
        .run(
            List.of(workbook()),
            Mutator::zip,
            (sound, input) -> file(input, TableOptions.DEFAULT).use());
  }

  /** A zip archive has a checksum for each part, so damage to its bytes need never be misread. */
  @Test
  void damagedWorkbooks() throws IOException {
    Table sound = file(workbook(), TableOptions.DEFAULT);
    new Campaign("damaged workbooks", 300)
        .run(
            List.of(workbook(), Mutator.zip(Mutator.unzip(workbook()), 0)),
            Mutator::bytes,
            (bytes, input) -> {
              Table table = file(input, TableOptions.DEFAULT);
              assertEquals(sound.variables(), table.variables(), "misread");
              assertArrayEquals(sound.rows(), table.rows(), "misread");
            });
  }
}

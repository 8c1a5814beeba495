package org.covarion.report;

import static org.covarion.report.Reports.page;
import static org.covarion.report.Reports.points;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.stream.JsonReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.covarion.api.model.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotDataTest {
  @Test
  void gapsInfinitiesAndTinyValuesReachThePageExactly() throws IOException {
    double[] values = {1e-80, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0.1};
    String page = page(points(values.length, k -> values[k - 1]));
    assertArrayEquals(values, column(page, "statistic", values.length));
    assertEquals("{2}", BitSet.valueOf(bytes(page, "signals")).toString());
  }

  @Test
  void repeatsAnywhereInColumnsAreRestored() throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      double[] values = new double[1 + random.nextInt(200)];
      double change = random.nextDouble() * random.nextDouble();
      for (int k = 0; k < values.length; k++) {
        values[k] = k == 0 || random.nextDouble() < change ? random.nextGaussian() : values[k - 1];
      }
      String page = page(points(values.length, k -> values[k - 1]));
      assertArrayEquals(values, column(page, "statistic", values.length));
    }
  }

  @Test
  void constantLimitIsWrittenOnce() throws IOException {
    String page = page(points(1000, k -> k));
    assertEquals(Double.BYTES, bytes(page, "upper").length);
    assertEquals(Reports.LIMIT, column(page, "upper", 1000)[999]);
  }

  @Test
  void markupInLabelsSurvivesTheScriptElement() throws IOException {
    String page = Reports.pageWithMarkup(List.of(Reports.reading(1)));
    String labels = new String(unpack(page, "$.labels"), StandardCharsets.UTF_8);
    JsonReader list = new JsonReader(new StringReader(labels));
    list.beginArray();
    assertEquals(Reports.MARKUP, list.nextString());
    assertEquals(Reports.MARKUP, stringAt(page, "$.components[0].name"));
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-80", "9, 1", "1e6, 1"})
  void longRunIsSmallYetKeepsSixDigitsAndEverySignal(double offset, double scale)
      throws IOException {
    double[] values = new Random(3).doubles(60_000).map(u -> offset + scale * 2 * u).toArray();
    values[1] = Math.nextUp(Reports.LIMIT);
    values[2] = Double.NaN;
    values[3] = Double.NEGATIVE_INFINITY;
    String page = page(points(values.length, k -> values[k - 1]));
    double[] read = column(page, "statistic", values.length);
    BitSet signals = BitSet.valueOf(bytes(page, "signals"));
    for (int k = 0; k < values.length; k++) {
      // Twenty bits round by at most 2^-21 of a value; any further bits allow for the offset.
      double size = k == 1 ? Reports.LIMIT : Math.min(Math.abs(values[k]), 8 * scale);
      assertEquals(values[k], read[k], k == 2 ? 0 : size * 0x1p-21 * 1.5);
      assertEquals(values[k] > Reports.LIMIT, signals.get(k));
    }
    // Plain doubles in base 64 would take 10.7 characters each.
    assertTrue(stringAt(page, "$.components[0].statistic").length() < 5.4 * values.length);
  }

  @Test
  void changePointIsPlacedByTheNumbersOfTheSamples() throws IOException {
    List<Point> late = points(40, k -> 11).subList(20, 40);
    ReportContext context = Reports.context(Reports.ARL0, Reports.chart("Spread", "W"));
    String page = page(context, late, List.of(), Reports.diagnosisWithMarkup(40));
    Reports.assertHas(page, "\"change\":{\"best\":9,\"earliest\":8,\"latest\":10}");
  }

  private static double[] column(String page, String name, int count) throws IOException {
    byte[] planes = bytes(page, name);
    int stored = planes.length / Double.BYTES;
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      ByteBuffer one = ByteBuffer.allocate(Double.BYTES);
      for (int place = 0; place < Double.BYTES; place++) {
        one.put(planes[place * stored + Math.min(k, stored - 1)]);
      }
      values[k] = one.getDouble(0);
    }
    return values;
  }

  private static byte[] bytes(String page, String name) throws IOException {
    return unpack(page, "$.components[0]." + name);
  }

  private static byte[] unpack(String page, String path) throws IOException {
    byte[] bytes = Base64.getDecoder().decode(stringAt(page, path));
    return page.contains("\"packed\":true")
        ? new InflaterInputStream(new ByteArrayInputStream(bytes)).readAllBytes()
        : bytes;
  }

  private static String stringAt(String page, String path) throws IOException {
    JsonReader json = new JsonReader(new StringReader(Reports.inside(page, "script", "plot-data")));
    while (!json.getPath().equals(path)) {
      switch (json.peek()) {
        case BEGIN_OBJECT -> json.beginObject();
        case BEGIN_ARRAY -> json.beginArray();
        case END_ARRAY -> json.endArray();
        case NAME -> json.nextName();
        case BOOLEAN -> json.nextBoolean();
        default -> json.nextString();
      }
    }
    return json.nextString();
  }
}

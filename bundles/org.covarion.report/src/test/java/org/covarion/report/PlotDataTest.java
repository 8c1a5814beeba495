package org.covarion.report;

import static org.covarion.report.Reports.page;
import static org.covarion.report.Reports.points;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
    assertEquals(Reports.MARKUP, stringAt(page, "$.labels[0]"));
  }

  private static double[] column(String page, String name, int count) throws IOException {
    DoubleBuffer stored = ByteBuffer.wrap(bytes(page, name)).asDoubleBuffer();
    return IntStream.range(0, count)
        .mapToDouble(k -> stored.get(Math.min(k, stored.limit() - 1)))
        .toArray();
  }

  private static byte[] bytes(String page, String name) throws IOException {
    return Base64.getDecoder().decode(stringAt(page, "$.components[0]." + name));
  }

  private static String stringAt(String page, String path) throws IOException {
    JsonReader json = new JsonReader(new StringReader(Reports.inside(page, "script", "plot-data")));
    while (!json.getPath().equals(path)) {
      switch (json.peek()) {
        case BEGIN_OBJECT -> json.beginObject();
        case BEGIN_ARRAY -> json.beginArray();
        case END_ARRAY -> json.endArray();
        case NAME -> json.nextName();
        default -> json.nextString();
      }
    }
    return json.nextString();
  }
}

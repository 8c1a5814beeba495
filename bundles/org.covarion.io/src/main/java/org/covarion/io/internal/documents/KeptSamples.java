package org.covarion.io.internal.documents;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.covarion.api.Range;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.Subgroup;
import org.covarion.io.internal.json.Node;

/**
 * The Phase I samples in a baseline file: their sizes, and their values row by row as big-endian
 * doubles in Base64. That is exact, and a fraction of the size of JSON numbers.
 */
final class KeptSamples {
  /** Of a longer Phase I, only the latest samples are kept. */
  private static final int MOST_VALUES = 2_000_000;

  private KeptSamples() {}

  /** Returns the member. */
  static JsonObject toJson(List<Subgroup> samples, int p) {
    int first = samples.size();
    int values = 0;
    while (first > 0 && values + (long) samples.get(first - 1).size() * p <= MOST_VALUES) {
      values += samples.get(--first).size() * p;
    }
    ByteBuffer bytes = ByteBuffer.allocate(values * Double.BYTES);
    DoubleBuffer numbers = bytes.asDoubleBuffer();
    JsonArray sizes = new JsonArray();
    for (Subgroup sample : samples.subList(first, samples.size())) {
      sizes.add(sample.size());
      Arrays.stream(sample.rows()).forEach(numbers::put);
    }
    JsonObject json = new JsonObject();
    json.add("sizes", sizes);
    json.addProperty("values", Base64.getEncoder().encodeToString(bytes.array()));
    return json;
  }

  /** Reads the member. */
  static List<Subgroup> fromJson(Node json, int p) {
    List<Long> sizes =
        json.get("sizes").list(size -> size.whole(Range.closed(0, Bounds.SUBGROUP_SIZE.high())));
    long count = p * sizes.stream().mapToLong(Long::longValue).sum();
    Node values = json.get("values");
    String remedy =
        count + " finite numbers in Base64, as Covarion wrote them, or take the samples out";
    DoubleBuffer numbers;
    try {
      numbers = ByteBuffer.wrap(Base64.getDecoder().decode(values.text())).asDoubleBuffer();
    } catch (IllegalArgumentException e) {
      throw values.wrong(remedy);
    }
    if (numbers.remaining() != count
        || !IntStream.range(0, numbers.remaining())
            .allMatch(i -> Double.isFinite(numbers.get(i)))) {
      throw values.wrong(remedy);
    }
    List<Subgroup> samples = new ArrayList<>();
    for (long size : sizes) {
      double[][] rows = new double[(int) size][p];
      Arrays.stream(rows).forEach(numbers::get);
      samples.add(new Subgroup(Integer.toString(samples.size() + 1), rows));
    }
    return samples;
  }
}

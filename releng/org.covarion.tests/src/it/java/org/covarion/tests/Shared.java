package org.covarion.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Subgroup;
import org.covarion.design.Resources;
import org.covarion.io.table.TableOptions;
import org.covarion.workflow.Advice;
import org.covarion.workflow.PhaseOne;
import org.covarion.workflow.PhaseOneRequest;
import org.covarion.workflow.Samples;

/**
 * Real data and other programs' results. A test that asks for one is skipped where they are absent.
 */
public final class Shared {
  private Shared() {}

  /** Returns a file of the data folder. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("covarion.shared", "absent"), "data", name);
    assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }

  /** Returns the samples of a table there, such as {@code carbon2}. */
  public static List<Subgroup> samples(String name) {
    try (Samples samples = Samples.of(file(name + ".csv"), TableOptions.DEFAULT)) {
      return samples.all();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the classical fit to a table there. */
  public static Baseline baseline(String name) {
    try (Samples samples = Samples.of(file(name + ".csv"), TableOptions.DEFAULT)) {
      return new PhaseOne(Product.CATALOGUE, Resources.standard(), PhaseOneRequest.DEFAULT)
          .run(samples, new Advice())
          .baseline();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a peer's JSON results. */
  public static JsonObject json(String name) {
    return JsonParser.parseString(peer(name)).getAsJsonObject();
  }

  /** Returns a peer's CSV results. */
  public static List<Row> rows(String name) {
    return Row.parse(peer(name));
  }

  /** Returns a JSON array of numbers, with NaN for null. */
  public static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream()
        .mapToDouble(each -> each.isJsonNull() ? Double.NaN : each.getAsDouble())
        .toArray();
  }

  /** Returns a JSON array of rows. */
  public static double[][] matrix(JsonElement rows) {
    return new Gson().fromJson(rows, double[][].class);
  }

  private static String peer(String name) {
    try {
      return Files.readString(file("peer-results/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

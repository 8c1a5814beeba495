package org.covarion.io;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import org.covarion.api.internal.results.Comparison;
import org.covarion.io.internal.CsvCells;

/** A comparison of charts as JSON and as CSV. */
public final class ComparisonFiles {
  private ComparisonFiles() {}

  /** Returns the document. */
  public static JsonObject json(Comparison comparison) {
    JsonObject json = new JsonObject();
    json.addProperty("dimension", comparison.dimension());
    json.add("subgroupSizes", Json.array(comparison.sizes(), JsonPrimitive::new));
    json.add("arl0", Json.number(comparison.target().arl0()));
    json.addProperty("warmUp", comparison.warmUp());
    json.addProperty("seed", comparison.target().seed());
    json.add("rankings", Json.array(comparison.rankings(), ComparisonFiles::ranking));
    return json;
  }

  private static JsonObject ranking(Comparison.Ranking ranking) {
    JsonObject json = new JsonObject();
    json.addProperty("shift", ranking.shift());
    json.add("charts", Json.array(ranking.entries(), ComparisonFiles::entry));
    ranking.misleading().ifPresent(pair -> json.add("misleading", misleading(pair)));
    return json;
  }

  private static JsonObject entry(Comparison.Entry entry) {
    JsonObject json = new JsonObject();
    json.addProperty("chart", entry.chart());
    json.addProperty("subgroupSize", entry.size());
    json.add("arl", Json.estimate(entry.arl()));
    json.add("observations", Json.estimate(entry.rows()));
    json.addProperty("screened", entry.screened());
    json.add("curve", Json.array(entry.curve(), ComparisonFiles::point));
    return json;
  }

  private static JsonObject point(Comparison.CurvePoint point) {
    JsonObject json = new JsonObject();
    json.add("part", Json.number(point.part()));
    json.add("arl", Json.estimate(point.arl()));
    return json;
  }

  private static JsonObject misleading(Comparison.Misleading pair) {
    JsonObject json = new JsonObject();
    json.addProperty("meanChart", pair.meanChart());
    json.addProperty("covarianceChart", pair.covarianceChart());
    json.add("chance", Json.estimate(pair.chance()));
    return json;
  }

  /** Writes one row for each shift and chart. */
  public static void writeCsv(Comparison comparison, Writer out) throws IOException {
    CsvWriter csv = CsvCells.writer(out);
    csv.writeRecord(
        "shift",
        "rank",
        "chart",
        "n",
        "arl",
        "standard error",
        "observations",
        "lower bound",
        "screened");
    for (Comparison.Ranking ranking : comparison.rankings()) {
      int rank = 0;
      for (Comparison.Entry entry : ranking.entries()) {
        csv.writeRecord(
            CsvCells.text(ranking.shift()),
            Integer.toString(++rank),
            CsvCells.text(entry.chart()),
            Integer.toString(entry.size()),
            CsvCells.number(entry.arl().value()),
            CsvCells.number(entry.arl().standardError()),
            CsvCells.number(entry.rows().value()),
            entry.arl().lowerBound() ? "1" : "0",
            entry.screened() ? "1" : "0");
      }
    }
    csv.flush();
  }
}

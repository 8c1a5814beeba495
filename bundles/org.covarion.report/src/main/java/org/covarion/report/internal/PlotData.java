package org.covarion.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.covarion.api.diagnosis.Diagnosis;

/**
 * Every point of a run, as the JSON that {@code data.js} reads. A long run has its values rounded
 * and its columns deflated. No sample is dropped, and the signals are stored apart from the values,
 * so that rounding can neither hide nor make one.
 */
public final class PlotData {
  /** The longest run that is stored exactly, and drawn without waiting to be inflated. */
  private static final int MOST_PLAIN = 50_000;

  private static final int BUFFER = 1 << 14;

  private final Run run;
  private final JsonWriter json;
  private final boolean packed;

  @FunctionalInterface
  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private PlotData(Run run, Writer out) {
    this.run = run;
    json = new JsonWriter(out);
    packed = run.size() > MOST_PLAIN;
  }

  /** Returns the script element that holds the data. */
  public static Html of(Run run) {
    return Tag.of("script")
        .with("type", "application/json")
        .with("id", "plot-data")
        .around(out -> new PlotData(run, out).write());
  }

  private void write() throws IOException {
    json.setHtmlSafe(true); // or a name could end the script element
    json.beginObject();
    json.name("count").value(run.size());
    json.name("packed").value(packed);
    write("offsets", run.offsets().toBytes(Column.EXACT));
    write("sizes", run.sizes().toBytes(Column.EXACT));
    if (run.isLabelled()) {
      write("labels", this::writeLabels);
    }
    json.name("components").beginArray();
    for (Track track : run.tracks()) {
      for (Series series : track.components()) {
        write(series);
      }
    }
    json.endArray();
    json.name("leftOut").beginObject();
    for (Map.Entry<Integer, String> sample : run.leftOut().entrySet()) {
      json.name(sample.getKey().toString()).value(sample.getValue());
    }
    json.endObject();
    if (run.began().isPresent()) {
      Diagnosis.Began when = run.began().orElseThrow();
      json.name("change").beginObject();
      json.name("best").value(run.index(when.best().number()));
      json.name("earliest").value(run.index(when.earliest().number()));
      json.name("latest").value(run.index(when.latest().number()));
      json.endObject();
    }
    json.endObject();
  }

  /** A statistic and its limits are rounded alike, so that it never crosses one by rounding. */
  private void write(Series series) throws IOException {
    int bits = packed ? series.statistic().bitsNeeded() : Column.EXACT;
    json.beginObject();
    json.name("name").value(series.name());
    json.name("digits").value((int) (bits * Math.log10(2)) - 1);
    write("statistic", series.statistic().toBytes(bits));
    write("lower", series.lower().toBytes(bits));
    write("upper", series.upper().toBytes(bits));
    write("signals", series.signals().toByteArray());
    json.endObject();
  }

  private void write(String name, byte[] bytes) throws IOException {
    write(name, out -> out.write(bytes));
  }

  private void write(String name, Content content) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream plain = Base64.getEncoder().wrap(text);
        OutputStream out = packed ? new DeflaterOutputStream(plain, deflater, BUFFER) : plain) {
      content.writeTo(out);
    } finally {
      deflater.end();
    }
    // Nothing in Base64 needs an escape.
    json.name(name).jsonValue('"' + text.toString(StandardCharsets.ISO_8859_1) + '"');
  }

  private void writeLabels(OutputStream out) throws IOException {
    JsonWriter list =
        new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    list.beginArray();
    for (int index = 0; index < run.size(); index++) {
      list.value(run.label(index));
    }
    list.endArray().flush();
  }
}

package org.covarion.service.internal.http;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.covarion.api.diagnosis.Diagnosis;
import org.covarion.report.ReportContext;
import org.covarion.report.internal.host.LiveParts;
import org.covarion.report.internal.host.LiveParts.Cell;
import org.covarion.report.internal.host.RunReport;
import org.covarion.service.internal.MonitoredStream;
import org.covarion.service.internal.Plant;
import org.covarion.service.internal.store.Alarm;
import org.covarion.service.internal.store.History;
import org.covarion.service.internal.store.Standing;
import org.covarion.workflow.AlarmWindow;

/** The live pages: the site, a stream as a report of its latest samples, and an alarm. */
final class Pages {
  private static final String HTML = "text/html; charset=utf-8";
  private static final String REFRESH_SECONDS = "10";
  private static final int SAMPLES = 500;
  private static final int ALARMS = 10;

  private final Plant plant;
  private final History history;

  Pages(Plant plant) {
    this.plant = plant;
    history = plant.history();
  }

  void site(Exchange exchange) throws IOException {
    List<List<Cell>> rows = new ArrayList<>();
    for (MonitoredStream stream : plant.streams()) {
      Standing now = stream.standing();
      String name = stream.spec().name();
      List<Cell> row = new ArrayList<>(List.of(Cell.link(name, "streams/" + name + "/page")));
      LongStream.of(
              now.alarms() - now.acknowledged(),
              now.alarms(),
              now.state().samples(),
              now.waiting(),
              now.rejected(),
              now.state().stage().number())
          .forEach(count -> row.add(Cell.of(Long.toString(count))));
      rows.add(row);
    }
    rows.sort(Comparator.comparing(row -> row.get(1).text().equals("0")));
    LiveParts parts =
        new LiveParts()
            .table(
                "Streams",
                List.of(
                    "Stream",
                    "Unacknowledged",
                    "Alarms",
                    "Samples",
                    "Rows waiting",
                    "Set aside",
                    "Stage"),
                rows);
    exchange.addHeader("Refresh", REFRESH_SECONDS);
    String subject = String.valueOf(plant.site().file().getFileName());
    exchange.stream(
        HTML, out -> parts.writePage(subject, plant.surroundings().version(), Instant.now(), out));
  }

  void stream(Exchange exchange, MonitoredStream stream) throws IOException {
    Span span = Span.of(exchange, stream, history).tail(SAMPLES);
    List<Cell> links =
        new ArrayList<>(List.of(Cell.link("All streams", "../../"), Cell.link("Latest", "page")));
    if (span.first() > span.stage().first()) {
      links.add(
          Cell.link(
              "Earlier", "page?stage=" + span.stage().number() + "&to=" + (span.first() - 1)));
    } else if (span.stage().number() > 1) {
      links.add(Cell.link("Previous stage", "page?stage=" + (span.stage().number() - 1)));
    }
    Standing now = stream.standing();
    if (now.rejected() > 0) {
      links.add(Cell.link("Set aside: " + now.rejected(), "rejected"));
    }
    List<List<Cell>> alarms =
        plant.alarms().upTo(stream, span.last(), ALARMS).stream().map(this::row).toList();
    LiveParts parts =
        new LiveParts()
            .links(links)
            .table(
                "Latest alarms", List.of("Sample", "Time", "Diagnosis", "Acknowledgement"), alarms);
    exchange.addHeader("Refresh", REFRESH_SECONDS);
    report(exchange, stream, span, parts, Optional.empty());
  }

  private List<Cell> row(Alarm alarm) {
    String label = alarm.details().get("label").getAsString();
    String number = Long.toString(alarm.sample());
    String page = "alarms/" + number + "/page";
    return List.of(
        Cell.link(label.equals(number) ? number : label + " (" + number + ")", page),
        Cell.of(time(alarm.details())),
        Cell.of(
            plant
                .alarms()
                .diagnosisJson(alarm)
                .map(json -> json.get("summary").getAsString())
                .orElse("")),
        alarm
            .acknowledgement()
            .map(json -> Cell.of(json.get("comment").getAsString()))
            .orElse(Cell.link("Acknowledge", page)));
  }

  private static String time(JsonObject entry) {
    return entry.get("time").getAsString().replaceFirst("T(.{8}).*", " $1 UTC");
  }

  void alarm(Exchange exchange, MonitoredStream stream, long sample) throws IOException {
    Alarm alarm = plant.alarms().get(stream, sample);
    History.Stage stage = history.stageOf(alarm);
    LiveParts parts =
        new LiveParts()
            .links(
                List.of(
                    Cell.link("All streams", "../../../../"),
                    Cell.link("This stream", "../../page")));
    alarm
        .acknowledgement()
        .ifPresentOrElse(
            json ->
                parts.table(
                    "Acknowledgement",
                    List.of("Time", "By", "Comment"),
                    List.of(
                        Stream.of(
                                time(json),
                                json.get("by").getAsString(),
                                json.get("comment").getAsString())
                            .map(Cell::of)
                            .toList())),
            () -> parts.acknowledgementForm("acknowledge"));
    Span span = new Span(stage, alarm.evidence(), sample).tail(AlarmWindow.MOST_SAMPLES);
    report(exchange, stream, span, parts, plant.alarms().diagnose(alarm));
  }

  private void report(
      Exchange exchange,
      MonitoredStream stream,
      Span span,
      LiveParts parts,
      Optional<Diagnosis> diagnosis)
      throws IOException {
    String subject =
        stream.spec().name()
            + (span.last() < span.first()
                ? ""
                : ", samples " + span.first() + " to " + span.last());
    ReportContext context =
        new ReportContext(
            subject,
            history.plan(span.stage()),
            List.of(
                "Stage "
                    + span.stage().number()
                    + " began with sample "
                    + span.stage().first()
                    + "."),
            true,
            plant.surroundings().version(),
            Instant.now());
    exchange.stream(
        HTML,
        out -> {
          RunReport report = new RunReport(context, parts, out);
          span.feed(history.samples(stream.id()), report);
          diagnosis.ifPresent(report::diagnosed);
          report.finish(stream.warnings());
        });
  }
}

package org.covarion.report.internal;

import org.covarion.api.Numbers;
import org.covarion.api.model.Estimate;
import org.covarion.api.model.Point;
import org.covarion.api.model.Request;

/** What a monitoring run found, in plain words, beside what chance alone would give. */
public final class MonitorVerdict {
  private final Run run;
  private final long samples;
  private final long signals;
  private final long unscored;

  private MonitorVerdict(Run run) {
    this.run = run;
    samples = run.size() + run.overflow().samples();
    signals = run.signals().cardinality() + run.overflow().signals();
    unscored = run.unscored() + run.overflow().unscored();
  }

  /** Returns the section, for charts whose joint in-control ARL is {@code arl0}. */
  public static Html of(Run run, Estimate arl0, boolean restart) {
    return new MonitorVerdict(run).section(arl0, restart);
  }

  private Html section(Estimate arl0, boolean restart) {
    boolean judged = unscored < samples;
    return Outcome.of(signals > 0, judged)
        .verdict(
            headline(),
            signals > 0 ? firstSignal() : Html.NONE,
            judged ? Html.paragraph(falseAlarms(samples, arl0)) : Html.NONE,
            signals > 1 && !restart ? repeats() : Html.NONE,
            unscored > 0 ? unscored(unscored) : Html.NONE,
            run.next().map(MonitorVerdict::request).orElse(Html.NONE));
  }

  private String headline() {
    String all = Words.count(samples, "sample");
    if (samples == 0) {
      return "There were no samples to monitor";
    }
    if (unscored == samples) {
      return "No verdict: no chart has a value yet";
    }
    return signals == 0
        ? "No signal in " + all
        : Words.count(signals) + " of " + all + " signalled";
  }

  private Html firstSignal() {
    int index = run.signals().nextSetBit(0);
    if (index < 0) {
      Point first = run.overflow().firstSignal().orElseThrow();
      return firstSignal(first.number(), first.label(), ", after the end of the plots.");
    }
    return firstSignal(
        run.number(index), run.label(index), ", on " + Words.list(run.signallers(index)) + ".");
  }

  private Html firstSignal(long first, String label, String ending) {
    String number = "sample " + first;
    long last =
        run.overflow().signals() > 0
            ? run.overflow().lastSignal()
            : run.number(run.signals().length() - 1);
    return Html.join(
        Tag.of("p")
            .styled("lead")
            .around(
                Html.text("The first signal came at "),
                Tag.of("strong").text(run.isLabelled() ? label : number),
                Html.text(run.isLabelled() ? " (" + number + ")" : ""),
                Html.text(ending)),
        run.diagnosis()
            .map(found -> DiagnosisVerdict.ofAlarm(found, first, last))
            .orElse(Html.NONE));
  }

  /** Takes the ARL that the limits reach, since given or textbook limits may miss the target. */
  private static String falseAlarms(long samples, Estimate arl0) {
    if (!Double.isFinite(arl0.value())) {
      return "The false-alarm rate of these limits is not known.";
    }
    String about = arl0.lowerBound() ? "at most" : "about";
    String expected = Words.roughly((double) samples / arl0.value());
    return ("If the process has not changed, these limits give %s one false alarm in %s samples,"
            + " so %s %s false %s to be expected in a run this long.")
        .formatted(
            about,
            Words.roughly(arl0.value()),
            about,
            expected,
            expected.equals("1") ? "alarm is" : "alarms are");
  }

  private static Html repeats() {
    return Html.aside(
        "The charts were not restarted after a signal, so on a chart that remembers earlier"
            + " samples one alarm, true or false, can last for several samples.");
  }

  private static Html unscored(long count) {
    return Html.paragraph(
        Words.count(count, "sample") + " could not be judged, having no value on any chart.");
  }

  private static Html request(Request request) {
    String items = Words.count(request.size(), "item");
    String what;
    if (request.interval() == 0) {
      what = "add " + items + " to the same sample, at once.";
    } else if (request.interval() == 1) {
      what = "measure " + items + " after the usual interval.";
    } else {
      String times = Numbers.rounded(request.interval(), 3);
      what = "measure " + items + " after " + times + " times the usual interval.";
    }
    return Tag.of("p").around(Tag.of("strong").text("Next: "), Html.text(what));
  }
}

package org.covarion.service.internal.http;

import java.io.IOException;
import java.util.List;
import java.util.function.LongFunction;
import org.covarion.api.model.PointSink;
import org.covarion.service.internal.MonitoredStream;
import org.covarion.service.internal.Refusal;
import org.covarion.service.internal.store.History;
import org.covarion.service.internal.store.StoreException;
import org.covarion.service.scoring.Scored;
import org.covarion.service.scoring.StreamState;
import org.eclipse.jetty.http.HttpStatus;

/**
 * Some consecutive samples of one stage.
 *
 * @param stage the stage
 * @param first the number of the first
 * @param last that of the last; less than the first if there are none
 */
record Span(History.Stage stage, long first, long last) {
  /** Returns what the query asks for by stage, from and to: unasked, all the present stage. */
  static Span of(Exchange exchange, MonitoredStream stream, History history) {
    StreamState state = stream.standing().state();
    List<History.Stage> stages = history.stages(stream.id());
    long number = exchange.parameter("stage", state.stage().number());
    if (stages.size() < state.stage().number()) {
      throw StoreException.damaged("stage " + (stages.size() + 1));
    }
    if (number < 1 || number > stages.size()) {
      throw new Refusal(HttpStatus.NOT_FOUND_404, "there is no stage " + number);
    }
    History.Stage stage = stages.get((int) number - 1);
    long last = number < stages.size() ? stages.get((int) number).first() - 1 : state.samples();
    return new Span(
        stage,
        Math.max(stage.first(), exchange.parameter("from", 1)),
        Math.min(last, exchange.parameter("to", last)));
  }

  /** Returns the end of it, of at most so many samples. */
  Span tail(int most) {
    return new Span(stage, Math.max(first, last - most + 1), last);
  }

  /** Gives each point to a sink. */
  void feed(LongFunction<Scored> samples, PointSink sink) throws IOException {
    for (long number = first; number <= last; number++) {
      sink.accept(samples.apply(number).point());
    }
  }
}

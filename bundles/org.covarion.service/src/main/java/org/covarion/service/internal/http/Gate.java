package org.covarion.service.internal.http;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.covarion.api.InputException;
import org.covarion.service.internal.Plant;
import org.covarion.service.internal.Refusal;
import org.covarion.service.internal.Trouble;
import org.covarion.service.internal.store.StoreException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Lets requests in or turns them away, and gives whatever goes wrong its status. */
final class Gate extends Handler.Abstract {
  /** The bodies in memory may come to this many of the largest. */
  private static final int LARGEST_BODIES = 8;

  private final Plant plant;
  private final Access access;
  private final Metrics metrics;
  private final Routes routes;
  private final Semaphore places;
  private final Semaphore bytes;
  private final Trouble store;

  Gate(Plant plant, Optional<String> token) {
    this.plant = plant;
    access = new Access(token, plant.site().listen().getHost());
    metrics = new Metrics(plant);
    routes = new Routes(plant, metrics);
    places = new Semaphore(plant.site().quotas().requests());
    bytes = new Semaphore(LARGEST_BODIES * plant.site().quotas().bodyBytes());
    store = new Trouble("store", plant.surroundings().log());
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Exchange exchange = new Exchange(request, response, plant.site().quotas().bodyBytes(), bytes);
    try {
      answer(exchange);
      exchange.finish(callback);
    } catch (IOException | RuntimeException e) {
      callback.failed(new EofException(e));
    } finally {
      exchange.release();
      metrics.answered(response.getStatus());
    }
    return true;
  }

  private void answer(Exchange exchange) throws IOException {
    try {
      if (exchange.path().equals("/health")) {
        health(exchange);
      } else {
        access.check(exchange);
        admit(exchange);
      }
      if (!plant.database().isFailing()) {
        store.clear();
      }
    } catch (Refusal e) {
      exchange.refuse(e.status(), e);
    } catch (InputException e) {
      exchange.refuse(HttpStatus.BAD_REQUEST_400, e);
    } catch (StoreException e) {
      store.report(e);
      exchange.refuse(
          e.isFull() ? HttpStatus.INSUFFICIENT_STORAGE_507 : HttpStatus.SERVICE_UNAVAILABLE_503, e);
    } catch (RuntimeException e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      ("a fault in Covarion; please report it: " + trace)
          .lines()
          .forEach(plant.surroundings().log());
      int status = HttpStatus.INTERNAL_SERVER_ERROR_500;
      exchange.refuse(status, new Refusal(status, "this is a fault in Covarion; its log has more"));
    }
  }

  private void health(Exchange exchange) throws IOException {
    boolean failing = plant.database().isFailing();
    JsonObject json = new JsonObject();
    json.addProperty("status", failing ? "the store cannot be written" : "ok");
    exchange.send(failing ? HttpStatus.SERVICE_UNAVAILABLE_503 : HttpStatus.OK_200, json);
  }

  private void admit(Exchange exchange) throws IOException {
    if (!places.tryAcquire()) {
      throw Exchange.overloaded();
    }
    try {
      routes.answer(exchange);
    } finally {
      places.release();
    }
  }
}

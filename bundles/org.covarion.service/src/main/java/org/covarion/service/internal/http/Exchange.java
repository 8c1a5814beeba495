package org.covarion.service.internal.http;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.covarion.api.InputException;
import org.covarion.service.internal.Refusal;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** One request and its answer, read and written on the thread that handles it. */
final class Exchange {
  static final String JSON = "application/json";

  private static final int BUFFER = 8192;
  private static final Duration LINGER = Duration.ofSeconds(5);
  private static final Duration LONGEST_UPLOAD = Duration.ofMinutes(2);

  private final Request request;
  private final Response response;
  private final int mostBytes;
  private final Semaphore memory;
  private int reserved;
  private boolean begun;
  private boolean unread;

  /** The text of an answer, which may be too long to hold. */
  @FunctionalInterface
  interface Body {
    void writeTo(Writer out) throws IOException;
  }

  Exchange(Request request, Response response, int mostBytes, Semaphore memory) {
    this.request = request;
    this.response = response;
    this.mostBytes = mostBytes;
    this.memory = memory;
    unread = request.getLength() > 0 || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
    addHeader("Cache-Control", "no-store");
    addHeader("X-Content-Type-Options", "nosniff");
    addHeader("X-Frame-Options", "DENY");
  }

  static Refusal overloaded() {
    return new Refusal(
        HttpStatus.TOO_MANY_REQUESTS_429, "the service is busy; send it again shortly");
  }

  /** The method, with HEAD as GET: Jetty leaves out the body. */
  String method() {
    return request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
  }

  String path() {
    return Objects.requireNonNullElse(request.getHttpURI().getDecodedPath(), "/");
  }

  Optional<String> header(String name) {
    return Optional.ofNullable(request.getHeaders().get(name));
  }

  void addHeader(String name, String value) {
    response.getHeaders().add(name, value);
  }

  /** Returns a whole number of the query, which is not negative. */
  long parameter(String name, long otherwise) {
    String text = fields(Objects.requireNonNullElse(request.getHttpURI().getQuery(), "")).get(name);
    if (text != null && !text.matches("\\d{1,18}")) {
      throw new InputException(name, "it is '" + text + "'", "give a whole number");
    }
    return text == null ? otherwise : Long.parseLong(text);
  }

  /** Returns the fields of a query or a form. */
  static Map<String, String> fields(String encoded) {
    Map<String, String> fields = new HashMap<>();
    try {
      for (String pair : encoded.split("&", -1)) {
        int equals = pair.indexOf('=');
        if (equals > 0) {
          fields.put(
              pair.substring(0, equals),
              URLDecoder.decode(pair.substring(equals + 1), StandardCharsets.UTF_8));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new InputException("the request", "a percent sign begins no escape", "write it as %25");
    }
    return fields;
  }

  /** Reads the body. One that says it is too long is refused before any of it is read. */
  byte[] body() throws IOException {
    checkLength(request.getLength());
    begun = true;
    InputStream in = Content.Source.asInputStream(request);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] buffer = new byte[BUFFER];
    long start = System.nanoTime();
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checkLength((long) body.size() + count);
      if (System.nanoTime() - start > LONGEST_UPLOAD.toNanos()) {
        throw new Refusal(
            HttpStatus.REQUEST_TIMEOUT_408, "the body came too slowly; send fewer rows at a time");
      }
      if (!memory.tryAcquire(count)) {
        throw overloaded();
      }
      reserved += count;
      body.write(buffer, 0, count);
    }
    unread = false;
    return body.toByteArray();
  }

  private void checkLength(long length) {
    if (length > mostBytes) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "the body is longer than " + mostBytes + " bytes; send fewer rows at a time");
    }
  }

  void send(int status, JsonElement json) throws IOException {
    send(status, JSON, (json + "\n").getBytes(StandardCharsets.UTF_8));
  }

  void send(int status, String type, byte[] body) throws IOException {
    begin(status, type);
    response.getHeaders().put(HttpHeader.CONTENT_LENGTH, body.length);
    Content.Sink.write(response, true, ByteBuffer.wrap(body));
  }

  /** Answers with a text. If that fails halfway, the answer is cut off and not ended. */
  void stream(String type, Body body) throws IOException {
    begin(HttpStatus.OK_200, type);
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(Content.Sink.asOutputStream(response), StandardCharsets.UTF_8));
    body.writeTo(out);
    out.close();
  }

  private void begin(int status, String type) {
    response.setStatus(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
    if (unread) {
      response.getHeaders().put(HttpHeader.CONNECTION, "close");
    }
  }

  void refuse(int status, RuntimeException reason) throws IOException {
    if (response.isCommitted()) {
      throw new IOException(reason);
    }
    if (status == HttpStatus.TOO_MANY_REQUESTS_429
        || status == HttpStatus.SERVICE_UNAVAILABLE_503) {
      addHeader("Retry-After", "1");
    }
    JsonObject json = new JsonObject();
    json.addProperty("error", reason.getMessage());
    send(status, json);
  }

  /**
   * Ends the exchange. Many clients read no answer until they have sent all, and would see only a
   * reset. So the rest of a refused body is thrown away for a while, on no thread of its own.
   */
  void finish(Callback callback) {
    if (unread && (begun || !request.getHeaders().contains(HttpHeader.EXPECT))) {
      discard(System.nanoTime(), callback);
    } else {
      callback.succeeded();
    }
  }

  private void discard(long start, Callback callback) {
    while (System.nanoTime() - start < LINGER.toNanos()) {
      Content.Chunk chunk = request.read();
      if (chunk == null) {
        request.demand(() -> discard(start, callback));
        return;
      }
      chunk.release();
      if (chunk.isLast() || Content.Chunk.isFailure(chunk)) {
        break;
      }
    }
    callback.succeeded();
  }

  /** Gives back the memory of the body. */
  void release() {
    memory.release(reserved);
    reserved = 0;
  }
}

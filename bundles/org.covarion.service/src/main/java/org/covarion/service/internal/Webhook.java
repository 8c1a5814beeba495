package org.covarion.service.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.covarion.service.Outlet;
import org.eclipse.jetty.http.HttpStatus;

/** Posts each alarm as JSON. Only a status of 2xx counts, and no redirection is followed. */
public final class Webhook implements Outlet {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final URI url;
  private final Optional<String> token;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();

  /** Posts to an address, with a bearer token if there is one. */
  public Webhook(URI url, Optional<String> token) {
    this.url = url;
    this.token = token;
  }

  @Override
  public void deliver(String stream, long sample, String json)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(url)
            .timeout(PATIENCE)
            .header("Content-Type", "application/json")
            .header(
                "Idempotency-Key", URLEncoder.encode(stream, StandardCharsets.UTF_8) + "/" + sample)
            .POST(HttpRequest.BodyPublishers.ofString(json));
    token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
    // The time limit ends with the headers, so the body is not waited for.
    HttpResponse<InputStream> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    response.body().close();
    if (!HttpStatus.isSuccess(response.statusCode())) {
      throw new IOException("the receiver answered " + response.statusCode());
    }
  }
}

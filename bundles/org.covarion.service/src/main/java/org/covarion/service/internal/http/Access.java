package org.covarion.service.internal.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import org.covarion.runtime.internal.site.Fingerprint;
import org.covarion.service.internal.Refusal;
import org.covarion.service.site.Site;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;

/**
 * Who may use the routes. A browser cannot send a bearer token, so it may give the same as a
 * password. A page from elsewhere can make a browser reach loopback, so such requests are refused
 * too.
 */
final class Access {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

  private final Optional<byte[]> token;
  private final String ownHost;

  Access(Optional<String> token, String ownHost) {
    this.token = token.map(Access::digest);
    this.ownHost = ownHost;
  }

  /** Digests have one length, so the time of a comparison tells nothing. */
  private static byte[] digest(String secret) {
    return Fingerprint.of(secret).getBytes(StandardCharsets.US_ASCII);
  }

  void check(Exchange exchange) {
    String host = exchange.header(HttpHeader.HOST.asString()).orElse(ownHost);
    if (token.isPresent()) {
      String given =
          exchange.header(HttpHeader.AUTHORIZATION.asString()).map(Access::secret).orElse("");
      if (!MessageDigest.isEqual(token.orElseThrow(), digest(given))) {
        exchange.addHeader("WWW-Authenticate", "Bearer realm=\"Covarion\"");
        exchange.addHeader("WWW-Authenticate", "Basic realm=\"Covarion\", charset=\"UTF-8\"");
        throw new Refusal(
            HttpStatus.UNAUTHORIZED_401, "give the token as 'Authorization: Bearer TOKEN'");
      }
    } else {
      String name = host.replaceFirst(":\\d*$", "");
      if (!LOOPBACK.matcher(name).matches() && !name.equalsIgnoreCase(ownHost)) {
        throw new Refusal(
            HttpStatus.FORBIDDEN_403, "without " + Site.TOKEN + ", ask for localhost by that name");
      }
    }
    boolean foreign =
        exchange
            .header("Sec-Fetch-Site")
            .map(site -> !site.equals("same-origin") && !site.equals("none"))
            .orElseGet(
                () ->
                    exchange
                        .header("Origin")
                        .filter(origin -> !origin.endsWith("://" + host))
                        .isPresent());
    if (foreign && !exchange.method().equals("GET")) {
      throw new Refusal(HttpStatus.FORBIDDEN_403, "a page from another site may change nothing");
    }
  }

  private static String secret(String authorization) {
    String[] words = authorization.strip().split(" +", 2);
    if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
      return words[1];
    }
    try {
      if (words.length == 2 && words[0].equalsIgnoreCase("Basic")) {
        String pair = new String(Base64.getDecoder().decode(words[1]), StandardCharsets.UTF_8);
        return pair.substring(pair.indexOf(':') + 1);
      }
    } catch (IllegalArgumentException e) {
      // It is not Base64, and so not the token.
    }
    return "";
  }
}

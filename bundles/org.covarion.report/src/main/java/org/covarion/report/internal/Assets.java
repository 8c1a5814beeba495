package org.covarion.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** The style sheet and script that a page carries inside it. */
record Assets(String style, String script) {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

  static Assets load() throws IOException {
    String notice = "/* uPlot\n\n" + read(UPLOT + "LICENSE") + "*/\n";
    return new Assets(
        read(
            UPLOT + "dist/uPlot.min.css",
            "page.css",
            "plots.css",
            "drawings.css",
            "phase1.css",
            "diagnosis.css",
            "comparison.css",
            "dossier.css",
            "live.css"),
        notice
            + read(
                UPLOT + "dist/uPlot.iife.min.js",
                "data.js",
                "axis.js",
                "marks.js",
                "tooltip.js",
                "plot.js",
                "report.js"));
  }

  /**
   * Returns the Content-Security-Policy that allows these two and forbids all else, but perhaps
   * forms.
   */
  String policy(boolean forms) {
    return "default-src 'none'; base-uri 'none'; form-action '%s'; style-src %s; script-src %s"
        .formatted(forms ? "self" : "none", hash(style), hash(script));
  }

  private static String hash(String source) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  private static String read(String... names) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      try (InputStream in = Assets.class.getResourceAsStream(name)) {
        if (in == null) {
          throw new IllegalStateException("The report bundle was built without " + name);
        }
        text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8)).append('\n');
      }
    }
    // A browser drops carriage returns before it checks the hash.
    return text.toString().replace("\r", "");
  }
}

package org.covarion.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The shell of any report: a masthead, sections, and all the style and script that they need. */
public final class Page {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);
  private static final Html NEW_LINE = Html.text("\n");

  private final String kind;
  private final String subject;
  private final String byline;
  private final List<Html> sections = new ArrayList<>();
  private boolean forms;

  /**
   * Starts a page.
   *
   * @param kind what it is, such as "Monitoring report"
   * @param subject the name of the data
   */
  public Page(String kind, String subject, String version, Instant created) {
    this.kind = kind;
    this.subject = subject;
    byline = TIME.format(created) + " · Covarion " + version;
  }

  /** Lets its forms post to the server that it came from. */
  public Page allowingForms() {
    forms = true;
    return this;
  }

  /** Appends a section. */
  public Page add(Html section) {
    sections.add(Html.join(NEW_LINE, section));
    return this;
  }

  /** Writes the whole document, and flushes it. */
  public void writeTo(Writer out) throws IOException {
    Assets assets = Assets.load();
    out.write("<!DOCTYPE html>\n");
    Html.join(Tag.of("html").with("lang", "en").around(head(assets), body(assets)), NEW_LINE)
        .writeTo(out);
    out.flush();
  }

  private Html head(Assets assets) {
    Tag meta = Tag.of("meta");
    return Tag.of("head")
        .around(
            meta.with("charset", "utf-8").start(),
            meta.with("http-equiv", "Content-Security-Policy")
                .with("content", assets.policy(forms))
                .start(),
            meta.with("name", "viewport")
                .with("content", "width=device-width, initial-scale=1")
                .start(),
            Tag.of("title").text(kind + ": " + subject),
            Tag.of("style").around(out -> out.write(assets.style())));
  }

  private Html body(Assets assets) {
    return Tag.of("body")
        .around(
            Tag.of("header")
                .around(
                    Tag.of("p").styled("kind").text(kind),
                    Tag.of("h1").text(subject),
                    Html.aside(byline)),
            Tag.of("main").around(Html.each(sections::stream)),
            NEW_LINE,
            Tag.of("script").with("type", "module").around(out -> out.write(assets.script())));
  }
}

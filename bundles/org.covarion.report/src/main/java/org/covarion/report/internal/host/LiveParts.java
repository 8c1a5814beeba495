package org.covarion.report.internal.host;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.covarion.report.internal.Html;
import org.covarion.report.internal.LiveSections;
import org.covarion.report.internal.Page;

/** What a page has when a server keeps it up to date: links, tables of the moment, and a form. */
public final class LiveParts {
  private final List<Cell> links = new ArrayList<>();
  private final List<Html> sections = new ArrayList<>();
  private boolean hasForm;

  /**
   * Some text.
   *
   * @param text what it says
   * @param target where it leads, relative to the page; empty if nowhere
   */
  public record Cell(String text, String target) {
    /** Returns plain text. */
    public static Cell of(String text) {
      return new Cell(text, "");
    }

    /** Returns a link. */
    public static Cell link(String text, String target) {
      return new Cell(text, target);
    }
  }

  /** Adds links to the top of the page. */
  public LiveParts links(List<Cell> more) {
    links.addAll(more);
    return this;
  }

  /** Adds a table, unless it has no rows. */
  public LiveParts table(String heading, List<String> columns, List<List<Cell>> rows) {
    if (!rows.isEmpty()) {
      sections.add(LiveSections.table("live-" + sections.size(), heading, columns, rows));
    }
    return this;
  }

  /** Adds a form that posts {@code by} and {@code comment} to an address relative to the page. */
  public LiveParts acknowledgementForm(String target) {
    hasForm = true;
    sections.add(LiveSections.acknowledgementForm(target));
    return this;
  }

  /** Writes a page that has nothing else. */
  public void writePage(String subject, String version, Instant created, Writer out)
      throws IOException {
    addTo(new Page("Live monitoring", subject, version, created), Html.NONE).writeTo(out);
  }

  /** Puts the links above a page's first section, and the rest below it. */
  Page addTo(Page page, Html first) {
    page.add(LiveSections.links(links)).add(first);
    sections.forEach(page::add);
    return hasForm ? page.allowingForms() : page;
  }
}

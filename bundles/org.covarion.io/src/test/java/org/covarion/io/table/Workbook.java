package org.covarion.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that makes an .xlsx file. */
final class Workbook {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** Style 1 is a built-in date, 2 a date and time, 3 a number with a unit, and 4 a time. */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy\\ hh:mm"/>
      <numFmt numFmtId="165" formatCode="[Red]0.0&quot; mm&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>
      <xf numFmtId="20"/></cellXfs></styleSheet>
      """;

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private String properties = "";

  Workbook countingFrom1904() {
    properties = "<workbookPr date1904='1'/>";
    return this;
  }

  static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  static String number(double value, int style) {
    return "<c s='" + style + "'><v>" + value + "</v></c>";
  }

  static String number(double value) {
    return number(value, 0);
  }

  Workbook sheet(String name, String state, String... rows) {
    int id = parts.size() + 1;
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int i = 0; i < rows.length; i++) {
      xml.append("<row r='").append(i + 1).append("'>").append(rows[i]).append("</row>");
    }
    parts.put("xl/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
    sheets.append(
        "<sheet name='%s' state='%s' sheetId='%s' r:id='r%3$s'/>".formatted(name, state, id));
    links.append("<Relationship Id='r%s' Target='sheet%1$s.xml'/>".formatted(id));
    return this;
  }

  byte[] bytes() {
    Map<String, String> all = new LinkedHashMap<>(parts);
    all.put(
        "[Content_Types].xml",
        ("<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>"
                + "<Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>")
            .formatted(TYPE));
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + properties
            + "<sheets>"
            + sheets
            + "</sheets></workbook>");
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    all.put("xl/styles.xml", STYLES);
    return zip(all);
  }

  static byte[] zip(Map<String, String> entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

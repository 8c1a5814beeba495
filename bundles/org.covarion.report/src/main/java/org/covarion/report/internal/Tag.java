package org.covarion.report.internal;

/** The name and attributes of an element, ready to be put around content. Immutable. */
final class Tag {
  private final String name;
  private final Html attributes;

  private Tag(String name, Html attributes) {
    this.name = name;
    this.attributes = attributes;
  }

  static Tag of(String name) {
    return new Tag(name, Html.NONE);
  }

  Tag with(String attribute, String value) {
    return new Tag(
        name,
        out -> {
          attributes.writeTo(out);
          out.write(" " + attribute + "=\"");
          Html.text(value).writeTo(out);
          out.write('"');
        });
  }

  Tag styled(String classes) {
    return with("class", classes);
  }

  /** Returns the start tag alone, which is the whole of an element such as {@code meta}. */
  Html start() {
    return out -> {
      out.write("<" + name);
      attributes.writeTo(out);
      out.write('>');
    };
  }

  Html around(Html... content) {
    return Html.join(start(), Html.join(content), out -> out.write("</" + name + ">"));
  }

  Html text(String text) {
    return around(Html.text(text));
  }
}

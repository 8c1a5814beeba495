package org.covarion.io.table.internal;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user said about how a table is stored. Null leaves a choice to the reader. */
public record Format(
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable Notation notation,
    @Nullable String sheet) {}

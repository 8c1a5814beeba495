package org.covarion.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CancellationException;

/**
 * Standard input, which sends on all that has been printed before it reads, and so may wait. Each
 * answer is then as prompt as if it had been flushed, but a fast stream is written in blocks.
 */
final class PromptInput extends FilterInputStream {
  private final PrintWriter out;

  PromptInput(Terminal terminal) {
    super(terminal.in());
    out = terminal.out();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    // The check flushes.
    if (out.checkError()) {
      throw new CancellationException("Nobody reads the output, so the input was left unread");
    }
    return in.read(bytes, offset, length);
  }
}

package org.covarion.service;

import java.io.IOException;

/**
 * Work that the service does again and again. If it fails, that is logged and it is tried later.
 */
@FunctionalInterface
public interface Chore {
  /** Does some of the work, and returns whether there is more to do at once. */
  boolean run() throws IOException, InterruptedException;
}

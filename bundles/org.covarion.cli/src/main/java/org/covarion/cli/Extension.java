package org.covarion.cli;

import java.util.concurrent.Callable;

/**
 * A command that an optional feature adds, as a service with the property {@value #NAME}. It is
 * loaded only when it is asked for, or when help is.
 */
@FunctionalInterface
public interface Extension {
  /** The service property that holds the command's name. */
  String NAME = "covarion.command";

  /** Returns the command, which has picocli's annotations. */
  Callable<Integer> command(Host host);
}

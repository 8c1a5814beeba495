package org.covarion.tests;

import java.nio.file.Path;

/** The project's simulated example. */
public final class Examples {
  /** The top of the checkout. */
  public static final Path ROOT = Path.of(System.getProperty("covarion.root"));

  /** Phase I: 50 lots of 5. */
  public static final Path REFERENCE = ROOT.resolve("examples/etch-reference.csv");

  /** Phase II: 40 lots of 5. */
  public static final Path NEW = ROOT.resolve("examples/etch-new.csv");

  private Examples() {}
}

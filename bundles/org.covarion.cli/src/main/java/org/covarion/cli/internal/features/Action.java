package org.covarion.cli.internal.features;

/** What a user may do with features. */
public enum Action {
  LIST,
  INSTALL,
  REMOVE
}

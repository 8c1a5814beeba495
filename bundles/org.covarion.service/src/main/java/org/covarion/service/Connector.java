package org.covarion.service;

import java.io.Closeable;

/** Joins the service to another system. It is an OSGi service, started if the site file asks. */
public interface Connector {
  /** The member of the site file that holds its settings. */
  String section();

  /**
   * Starts it, without waiting for the other system.
   *
   * @return what stops it
   * @throws InputException if the settings are wrong
   */
  Closeable start(Service service);
}

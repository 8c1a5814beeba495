package org.covarion.api.model;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.covarion.api.diagnosis.Diagnosis;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Where monitored points go: a screen, a table or a report. A sink that is closed without having
 * finished leaves no file behind, and an older file of the same name as it was.
 */
@ConsumerType
public interface PointSink extends Closeable {
  /** Takes the next point. */
  void accept(Point point) throws IOException;

  /** Takes the diagnosis of the first alarm. A later one, from more samples, replaces it. */
  default void diagnosed(Diagnosis diagnosis) throws IOException {}

  /** Completes the output, once there are no more points. */
  void finish(List<String> warnings) throws IOException;

  @Override
  default void close() throws IOException {}
}

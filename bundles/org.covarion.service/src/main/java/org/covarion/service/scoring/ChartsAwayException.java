package org.covarion.service.scoring;

/** A stream cannot be scored for now, through no fault of the message. */
public final class ChartsAwayException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ChartsAwayException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}

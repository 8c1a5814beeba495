package org.covarion.service.internal;

/** A request that is sound in itself, but cannot be met. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  /** Gives the reason, with the HTTP status that stands for it. */
  public Refusal(int status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }
}

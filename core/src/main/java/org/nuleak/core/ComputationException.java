package org.nuleak.core;

/** A computation on acceptable input that could not be finished. The message names the cause. */
public class ComputationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a complete message. */
  public ComputationException(String message) {
    super(message);
  }

  /** Creates the exception with a complete message and the underlying failure. */
  public ComputationException(String message, Throwable cause) {
    super(message, cause);
  }
}

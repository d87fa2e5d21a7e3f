package org.nuleak.core;

/**
 * Bad input: a file, a setting or an argument that cannot be used. The message is written for the
 * person who supplied it, and names the place, the value and what is allowed.
 */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a complete message. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception with a complete message and the failure that revealed the fault. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}

package org.beamhop.error;

/**
 * Something the user supplied cannot be used. The message is complete on its own: it names the
 * file, line or key, the cause and the fix. The command line prints it and exits with 2.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports bad input. */
  public BadInputException(String message) {
    super(message);
  }

  /** Reports bad input that a library noticed first. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}

package org.beamhop.orbit;

/** An orbit cannot be propagated. The message is a short reason, without the satellite's name. */
public final class UnusableOrbitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnusableOrbitException(String reason) {
    super(reason);
  }

  UnusableOrbitException(String reason, Throwable cause) {
    super(reason, cause);
  }
}

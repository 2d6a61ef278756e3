package org.holdgym;

/** A user's mistake. The message names the place, the cause and, where there is one, the cure. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same mistake, with the file or option that it was found in put first. */
  public InputException in(Object place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}

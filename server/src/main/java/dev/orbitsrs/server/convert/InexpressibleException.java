package dev.orbitsrs.server.convert;

/** A system holds something for which a target has no form. The message is for users. */
public final class InexpressibleException extends Exception {
  private static final long serialVersionUID = 1;

  InexpressibleException(Target target, String what) {
    super("the " + target + " format cannot express " + what);
  }
}

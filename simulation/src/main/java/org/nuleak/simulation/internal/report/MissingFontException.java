package org.nuleak.simulation.internal.report;

import org.nuleak.core.ComputationException;

/** Java cannot draw text on this machine, and so no figure. */
final class MissingFontException extends ComputationException {
  private static final long serialVersionUID = 1;

  MissingFontException(Throwable cause) {
    super("Figures need a font: install fontconfig and any font (" + cause + ")", cause);
  }
}

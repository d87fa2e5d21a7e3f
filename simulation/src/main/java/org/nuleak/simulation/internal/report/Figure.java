package org.nuleak.simulation.internal.report;

/** A picture for a report. */
public interface Figure {
  /**
   * Draws the picture as a PNG file.
   *
   * @throws org.nuleak.core.ComputationException on a machine where Java cannot draw text
   */
  byte[] png();

  /** Says what is plotted against what, for readers who cannot see the picture. */
  String description();
}

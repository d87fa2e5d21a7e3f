package org.nuleak.simulation.internal.report;

/** A picture for a report. */
public interface Figure {
  /** Draws the picture as a PNG file, at twice its nominal size so that it stays sharp. */
  byte[] png();

  /** Says what is plotted against what, for readers who cannot see the picture. */
  String description();
}

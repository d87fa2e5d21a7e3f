package org.nuleak.cli.paper;

/** Runs beyond those of the paper's figures. */
public enum Extra {
  /** NIC-As in a 3D octant, beside a spherical run on the same grid. */
  THREE_DIMENSIONS,
  /** NIC-As at three resolutions, and a scan of central densities with and without leakage. */
  COLLAPSE_SCAN
}

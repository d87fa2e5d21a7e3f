/** Neutrinos on a mesh. It has no public API: a scenario chooses the scheme. */
@SuppressWarnings("module") // The module named in the exports is built later.
module org.nuleak.radiation {
  requires transitive org.nuleak.hydro;
  requires transitive org.nuleak.leakage;

  exports org.nuleak.radiation.internal to
      org.nuleak.simulation,
      org.nuleak.cli;
  exports org.nuleak.radiation.internal.choice to
      org.nuleak.simulation,
      org.nuleak.cli;
  exports org.nuleak.radiation.internal.depth to
      org.nuleak.simulation;
  exports org.nuleak.radiation.internal.profile to
      org.nuleak.cli;
}

/** Neutrinos on a mesh. It has no public API: a scenario chooses the scheme. */
@SuppressWarnings("module") // The module named in the exports is built later.
module org.nuleak.radiation {
  requires transitive org.nuleak.hydro;
  requires transitive org.nuleak.leakage;

  exports org.nuleak.radiation.internal to
      org.nuleak.simulation;
  exports org.nuleak.radiation.internal.depth to
      org.nuleak.simulation;
  exports org.nuleak.radiation.internal.leakage to
      org.nuleak.simulation;
}

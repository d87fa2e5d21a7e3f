/** Units and constants, Fermi integrals and row arithmetic. */
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.nuleak.core {
  requires static transitive org.jspecify;
  requires static jdk.incubator.vector;
  requires static org.objectweb.asm;

  exports org.nuleak.core;
  exports org.nuleak.core.internal.io to
      org.nuleak.eos,
      org.nuleak.mesh,
      org.nuleak.simulation;
  exports org.nuleak.core.internal.text to
      org.nuleak.eos,
      org.nuleak.simulation,
      org.nuleak.cli;
  exports org.nuleak.core.internal.rows to
      org.nuleak.mesh,
      org.nuleak.hydro,
      org.nuleak.radiation,
      org.nuleak.spacetime,
      org.nuleak.simulation;
}

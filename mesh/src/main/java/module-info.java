/** Mesh refinement, time stepping, threads, MPI, grid output and checkpoints. */
@SuppressWarnings("module") // The modules named in qualified exports are built later.
module org.nuleak.mesh {
  requires transitive org.nuleak.core;
  requires io.jhdf;
  // jhdf is an automatic module, so it cannot itself require these three.
  requires com.ning.compress.lzf;
  requires org.apache.commons.lang3;
  requires org.slf4j;
  requires com.sun.jna;
  requires org.objectweb.asm;
  requires static jdk.incubator.vector;

  exports org.nuleak.mesh;
  exports org.nuleak.mesh.output;
  exports org.nuleak.mesh.internal.rows to
      org.nuleak.hydro,
      org.nuleak.radiation,
      org.nuleak.spacetime;
  exports org.nuleak.mesh.internal.parallel to
      org.nuleak.cli;
  exports org.nuleak.mesh.internal.symmetry to
      org.nuleak.hydro,
      org.nuleak.radiation,
      org.nuleak.simulation,
      org.nuleak.spacetime;
}

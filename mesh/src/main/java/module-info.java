/** Mesh refinement, time stepping, threads, MPI, grid output and checkpoints. */
module org.nuleak.mesh {
  requires transitive org.nuleak.core;
  requires io.jhdf;
  requires com.sun.jna;
  requires static jdk.incubator.vector;

  exports org.nuleak.mesh;
  exports org.nuleak.mesh.output;
}

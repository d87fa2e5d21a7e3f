/** Units and constants, Fermi integrals and row arithmetic. */
module org.nuleak.core {
  requires static transitive org.jspecify;
  requires static jdk.incubator.vector;

  exports org.nuleak.core;
}

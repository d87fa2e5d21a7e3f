/** General-relativistic hydrodynamics in the Valencia form. */
module org.nuleak.hydro {
  requires transitive org.nuleak.con2prim;
  requires transitive org.nuleak.mesh;
  requires static jdk.incubator.vector;

  exports org.nuleak.hydro;
}

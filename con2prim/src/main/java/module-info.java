/** Recovery of primitive variables, with a replaceable error policy. */
module org.nuleak.con2prim {
  requires transitive org.nuleak.eos;

  exports org.nuleak.con2prim;
}

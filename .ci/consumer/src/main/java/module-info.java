/** A user's program that takes two modules of nuleak. */
module org.example.consumer {
  requires org.nuleak.con2prim;
  requires org.nuleak.leakage;
}

/** Short example programs. */
module org.nuleak.examples {
  requires org.nuleak.simulation;
  requires org.nuleak.equilibria;
}
